<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trendsweep</groupId>
    <artifactId>trendsweep-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>trendsweep-sweep</artifactId>
  <name>trendsweep-sweep</name>
  <description>Timing rules, the walk-forward study and its statistics</description>

  <properties>
    <module>sweep</module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.trendsweep</groupId>
      <artifactId>trendsweep-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>com.carrotsearch</groupId>
      <artifactId>hppc</artifactId>
      <version>0.10.0</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.1</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
      <version>4.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
      <version>1.7</version>
    </dependency>
  </dependencies>
</project>
