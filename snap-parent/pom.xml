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

  <artifactId>snap-altimetry-snap-parent</artifactId>
  <name>SNAP Altimetry SNAP parent</name>
  <description>Where the modules that call SNAP get it from.</description>
  <packaging>pom</packaging>

  <properties>
    <!-- Tests that run SNAP are skipped while there are only the declarations. -->
    <snap.real>false</snap.real>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <snap.real>${snap.real}</snap.real>
            <snap.userdir>${project.build.directory}/snap-user</snap.userdir>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>snap-declarations</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.snapaltimetry</groupId>
          <artifactId>snap-api</artifactId>
          <version>${project.version}</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
    </profile>

    <!-- An installed SNAP. Each module's manifest brings its libraries from modules/ext. -->
    <profile>
      <id>snap-home</id>
      <activation>
        <property>
          <name>env.SNAP_HOME</name>
        </property>
      </activation>
      <properties>
        <snap.real>true</snap.real>
        <snap.modules>${env.SNAP_HOME}/snap/modules</snap.modules>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.esa.snap</groupId>
          <artifactId>ceres-core</artifactId>
          <version>installed</version>
          <scope>system</scope>
          <systemPath>${snap.modules}/org-esa-snap-ceres-core.jar</systemPath>
        </dependency>
        <dependency>
          <groupId>org.esa.snap</groupId>
          <artifactId>ceres-binding</artifactId>
          <version>installed</version>
          <scope>system</scope>
          <systemPath>${snap.modules}/org-esa-snap-ceres-binding.jar</systemPath>
        </dependency>
        <dependency>
          <groupId>org.esa.snap</groupId>
          <artifactId>ceres-jai</artifactId>
          <version>installed</version>
          <scope>system</scope>
          <systemPath>${snap.modules}/org-esa-snap-ceres-jai.jar</systemPath>
        </dependency>
        <dependency>
          <groupId>org.esa.snap</groupId>
          <artifactId>ceres-glayer</artifactId>
          <version>installed</version>
          <scope>system</scope>
          <systemPath>${snap.modules}/org-esa-snap-ceres-glayer.jar</systemPath>
        </dependency>
        <dependency>
          <groupId>org.esa.snap</groupId>
          <artifactId>snap-core</artifactId>
          <version>installed</version>
          <scope>system</scope>
          <systemPath>${snap.modules}/org-esa-snap-snap-core.jar</systemPath>
        </dependency>
        <dependency>
          <groupId>org.esa.snap</groupId>
          <artifactId>snap-gpf</artifactId>
          <version>installed</version>
          <scope>system</scope>
          <systemPath>${snap.modules}/org-esa-snap-snap-gpf.jar</systemPath>
        </dependency>
      </dependencies>
    </profile>

    <profile>
      <id>snap-repository</id>
      <properties>
        <snap.real>true</snap.real>
        <snap.version>13.0.0</snap.version>
      </properties>
      <repositories>
        <repository>
          <id>snap</id>
          <url>https://nexus.snap-ci.ovh/repository/snap-maven-public/</url>
        </repository>
        <repository>
          <id>osgeo</id>
          <url>https://repo.osgeo.org/repository/geotools-releases/</url>
        </repository>
      </repositories>
      <dependencies>
        <dependency>
          <groupId>org.esa.snap</groupId>
          <artifactId>snap-gpf</artifactId>
          <version>${snap.version}</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
