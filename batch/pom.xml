<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trendsweep</groupId>
    <artifactId>trendsweep-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>trendsweep-batch</artifactId>
  <name>trendsweep-batch</name>
  <description>A whole job: a panel in; tables, a folder and the report out</description>

  <properties>
    <module>batch</module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.trendsweep</groupId>
      <artifactId>trendsweep-io</artifactId>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
      <version>1.16</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <version>5.3.1</version>
      <exclusions>
        <!-- The minified bundle holds its dependencies. -->
        <exclusion>
          <groupId>org.webjars.npm</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
