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

  <artifactId>snap-altimetry-job</artifactId>
  <name>SNAP Altimetry Jobs</name>
  <description>Runs one product to one file, or many products into a folder.</description>

  <dependencies>
    <dependency>
      <groupId>org.snapaltimetry</groupId>
      <artifactId>snap-altimetry-io</artifactId>
    </dependency>
  </dependencies>
</project>
