<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.snapaltimetry</groupId>
    <artifactId>snap-altimetry</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>snap-api</artifactId>
  <name>SNAP API declarations</name>
  <description>The SNAP types that we call, without behaviour. Never packaged or run.</description>

  <properties>
    <!-- The names and shapes here are SNAP's, and so is the documentation. -->
    <checkstyle.skip>true</checkstyle.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
  </dependencies>
</project>
