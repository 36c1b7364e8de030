<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.scanwedge</groupId>
    <artifactId>scanwedge-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>scanwedge-labels</artifactId>
  <description>Printed labels, the programming manual, and why a label reads or does not</description>

  <dependencies>
    <dependency>
      <groupId>org.scanwedge</groupId>
      <artifactId>scanwedge-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.zxing</groupId>
      <artifactId>core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
