<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trendsweep</groupId>
    <artifactId>trendsweep-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>trendsweep-bench</artifactId>
  <name>trendsweep-bench</name>
  <description>The workloads of the bench command, JMH benchmarks and comparisons with other tools</description>

  <properties>
    <module>bench</module>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <needs.java21>**/Ta4j*.java</needs.java21>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.trendsweep</groupId>
      <artifactId>trendsweep-batch</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
          <excludes>
            <exclude>${needs.java21}</exclude>
          </excludes>
        </configuration>
      </plugin>
      <!-- The command ships with the workloads alone. JMH runs from target/classes. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <includes>
            <include>org/trendsweep/bench/workload/**</include>
          </includes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>ta4j</id>
      <activation>
        <jdk>[21,)</jdk>
      </activation>
      <properties>
        <needs.java21>nothing</needs.java21>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.ta4j</groupId>
          <artifactId>ta4j-core</artifactId>
          <version>0.22.2</version>
          <optional>true</optional>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
