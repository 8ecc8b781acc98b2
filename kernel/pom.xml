<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trendsweep</groupId>
    <artifactId>trendsweep-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>trendsweep-kernel</artifactId>
  <name>trendsweep-kernel</name>
  <description>Arithmetic on primitive arrays, in the Vector API and in a scalar twin</description>

  <properties>
    <module>kernel</module>
    <!-- javac 17 cannot silence its warning about the incubator module. -->
    <warnings.fail>false</warnings.fail>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
