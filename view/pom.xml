<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.scanwedge</groupId>
    <artifactId>scanwedge-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>scanwedge-view</artifactId>
  <description>The live view: a page in the browser to aim, focus and set up a running scanner</description>

  <dependencies>
    <dependency>
      <groupId>org.scanwedge</groupId>
      <artifactId>scanwedge-labels</artifactId>
    </dependency>
  </dependencies>
</project>
