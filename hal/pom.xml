<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.scanwedge</groupId>
    <artifactId>scanwedge-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>scanwedge-hal</artifactId>
  <description>What a running scanner needs: serial link, outputs, recording and the settings file</description>

  <dependencies>
    <dependency>
      <groupId>org.scanwedge</groupId>
      <artifactId>scanwedge-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna-jpms</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The launcher passes -Dscanwedge.quick: it needs only the classes. -->
    <profile>
      <id>library</id>
      <activation>
        <property>
          <name>!scanwedge.quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
