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

  <artifactId>snap-altimetry-nbm</artifactId>
  <name>SNAP Altimetry NBM</name>
  <description>The installable plugin.</description>

  <properties>
    <!-- With SNAP_HOME set, javac would start the annotation processors in the desktop's jars. -->
    <maven.compiler.proc>none</maven.compiler.proc>
    <nbm.directory>${project.build.directory}/nbm</nbm.directory>
    <nbm.file>${project.build.directory}/snap-altimetry-${project.version}.nbm</nbm.file>

    <!-- The NetBeans module, for the jar's manifest and for src/main/nbm. -->
    <module.id>org.snapaltimetry</module.id>
    <module.name>SNAP Altimetry</module.name>
    <module.category>Radar Altimetry</module.category>
    <module.summary>CryoSat-2 and Sentinel-3 radar echoes to sea level, wave height and backscatter.</module.summary>
    <module.dependencies>org.esa.snap.ceres.core > 12.0.0, org.esa.snap.ceres.binding > 12.0.0, org.esa.snap.ceres.jai > 12.0.0, org.esa.snap.ceres.glayer > 12.0.0, org.esa.snap.snap.core > 12.0.0, org.esa.snap.snap.gpf > 12.0.0, org.esa.snap.ceres.ui > 12.0.0, org.esa.snap.snap.ui > 12.0.0, org.esa.snap.snap.rcp > 12.0.0, org.esa.snap.snap.gpf.ui > 12.0.0, org.esa.snap.snap.graph.builder > 12.0.0, org.openide.util > 9.3, org.openide.util.ui > 9.3, org.openide.util.lookup > 8.0, org.openide.windows > 6.0</module.dependencies>
  </properties>

  <!-- Every dependency that SNAP does not bring goes into the one module jar. -->
  <dependencies>
    <dependency>
      <groupId>org.snapaltimetry</groupId>
      <artifactId>snap-altimetry-ui</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- Keeps jhdf's relocated logging quiet. -->
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${nbm.directory}/netbeans/modules/org-snapaltimetry.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <excludes>
                  <exclude>org.esa.snap:*</exclude>
                  <!-- SNAP's vector data is made of its own JTS, which snap-core exports. -->
                  <exclude>org.locationtech.jts:*</exclude>
                </excludes>
              </artifactSet>
              <!-- gpt puts plugins first on one class path, where a library would shadow SNAP's. -->
              <relocations>
                <relocation>
                  <pattern>org.apache.commons</pattern>
                  <shadedPattern>org.snapaltimetry.internal.org.apache.commons</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.slf4j</pattern>
                  <shadedPattern>org.snapaltimetry.internal.org.slf4j</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>io.jhdf</pattern>
                  <shadedPattern>org.snapaltimetry.internal.io.jhdf</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.ning</pattern>
                  <shadedPattern>org.snapaltimetry.internal.com.ning</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.jtransforms</pattern>
                  <shadedPattern>org.snapaltimetry.internal.org.jtransforms</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.visnow</pattern>
                  <shadedPattern>org.snapaltimetry.internal.org.visnow</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>pl.edu.icm</pattern>
                  <shadedPattern>org.snapaltimetry.internal.pl.edu.icm</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>assets.org.apache</pattern>
                  <shadedPattern>org.snapaltimetry.internal.assets.org.apache</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.gson</pattern>
                  <shadedPattern>org.snapaltimetry.internal.com.google.gson</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>module-info.class</exclude>
                    <exclude>simplelogger.properties</exclude>
                    <exclude>CHANGES.md</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <!-- The libraries' licences, none lost to another of the same name. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <OpenIDE-Module>${module.id}</OpenIDE-Module>
                    <OpenIDE-Module-Name>${module.name}</OpenIDE-Module-Name>
                    <OpenIDE-Module-Display-Category>${module.category}</OpenIDE-Module-Display-Category>
                    <OpenIDE-Module-Short-Description>${module.summary}</OpenIDE-Module-Short-Description>
                    <OpenIDE-Module-Long-Description>${module.summary}</OpenIDE-Module-Long-Description>
                    <OpenIDE-Module-Specification-Version>${project.version}</OpenIDE-Module-Specification-Version>
                    <OpenIDE-Module-Java-Dependencies>Java > 17</OpenIDE-Module-Java-Dependencies>
                    <OpenIDE-Module-Module-Dependencies>${module.dependencies}</OpenIDE-Module-Module-Dependencies>
                    <OpenIDE-Module-Layer>org/snapaltimetry/ui/layer.xml</OpenIDE-Module-Layer>
                    <OpenIDE-Module-Public-Packages>-</OpenIDE-Module-Public-Packages>
                    <AutoUpdate-Show-In-Client>true</AutoUpdate-Show-In-Client>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <loadfile property="module.licence" srcFile="${project.basedir}/../LICENSE" encoding="UTF-8"/>
                <copy todir="${nbm.directory}" overwrite="true" encoding="UTF-8">
                  <fileset dir="${project.basedir}/src/main/nbm"/>
                  <filterchain>
                    <expandproperties/>
                  </filterchain>
                </copy>
                <copy file="${project.basedir}/../LICENSE" todir="${nbm.directory}/netbeans/docs/snap-altimetry"/>
                <copy file="${project.basedir}/../THIRD-PARTY.txt" todir="${nbm.directory}/netbeans/docs/snap-altimetry" overwrite="true"/>
                <delete file="${nbm.file}"/>
                <jar destfile="${nbm.file}" basedir="${nbm.directory}" compress="false"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The tests are about the finished NBM, so they follow it. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <nbm.file>${nbm.file}</nbm.file>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
