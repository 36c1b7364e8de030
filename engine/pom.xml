<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.scanwedge</groupId>
    <artifactId>scanwedge-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>scanwedge-engine</artifactId>
  <description>Decodes Code 128, Code 39 and Interleaved 2 of 5 from timing counts, without allocating</description>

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
            <version>3.4.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
              <!-- Exports to our own modules are not API. -->
              <excludePackageNames>org.scanwedge.engine.*</excludePackageNames>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
