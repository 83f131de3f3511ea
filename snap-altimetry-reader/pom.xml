<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.snapaltimetry</groupId>
    <artifactId>snap-altimetry-snap-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../snap-parent</relativePath>
  </parent>

  <artifactId>snap-altimetry-reader</artifactId>
  <name>SNAP Altimetry Reader</name>
  <description>Reader and writer plug-ins, and the mapping between tracks and SNAP products.</description>

  <dependencies>
    <dependency>
      <groupId>org.snapaltimetry</groupId>
      <artifactId>snap-altimetry-io</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
