<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.scanwedge</groupId>
    <artifactId>scanwedge-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>scanwedge-inspector</artifactId>
  <description>Why a label reads or does not, its print quality, and a picture of the scans</description>

  <dependencies>
    <dependency>
      <groupId>org.scanwedge</groupId>
      <artifactId>scanwedge-hal</artifactId>
    </dependency>
  </dependencies>
</project>
