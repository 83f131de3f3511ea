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

  <artifactId>snap-altimetry-op</artifactId>
  <name>SNAP Altimetry Operators</name>
  <description>One GPF operator for each processing step, and one for water levels.</description>

  <dependencies>
    <dependency>
      <groupId>org.snapaltimetry</groupId>
      <artifactId>snap-altimetry-reader</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.snapaltimetry</groupId>
      <artifactId>snap-altimetry-job</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <operators.directory>${project.build.directory}/generated-sources/operators</operators.directory>
  </properties>

  <build>
    <plugins>
      <!-- SNAP finds parameters in annotated fields, so those are written from the catalogue. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <sourceRoot>${operators.directory}</sourceRoot>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>${project.basedir}/src/build/java/OperatorSources.java</argument>
                <argument>${operators.directory}</argument>
                <argument>${project.version}</argument>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
