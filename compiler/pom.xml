<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.cress</groupId>
    <artifactId>cress-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cress-compiler</artifactId>
  <name>Cress compiler</name>
  <description>The reader, analyzer, emitter, loader, namespace cache and Java API.</description>

  <dependencies>
    <dependency>
      <groupId>dev.cress</groupId>
      <artifactId>cress-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.cress</groupId>
      <artifactId>cress-test-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Writes the hash of Cress's own sources into BuildId, so that the cache reads it as a constant. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>write-build-id</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <checksum algorithm="SHA-256" totalproperty="build.id" forceoverwrite="true"
                          todir="${project.build.directory}/checksums">
                  <fileset dir="${project.basedir}/..">
                    <include name="pom.xml"/>
                    <include name="*/pom.xml"/>
                    <include name="runtime/src/main/**"/>
                    <include name="compiler/src/main/**"/>
                    <include name="*-lib/src/main/**"/>
                  </fileset>
                </checksum>
                <copy todir="${project.build.directory}/build-id" overwrite="true">
                  <fileset dir="${project.basedir}/src/main/java-templates"/>
                  <filterset>
                    <filter token="BUILD_ID" value="${build.id}"/>
                    <filter token="VERSION" value="${project.version}"/>
                  </filterset>
                </copy>
                <!-- Touching the source when the hash is the same would recompile the module for nothing. -->
                <copy todir="${project.build.directory}/generated-sources/build-id" overwrite="true">
                  <fileset dir="${project.build.directory}/build-id">
                    <different targetdir="${project.build.directory}/generated-sources/build-id"/>
                  </fileset>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${project.build.directory}/generated-sources/build-id</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>pad-methods</id>
            <phase>compile</phase>
          </execution>
          <execution>
            <id>compile-clojure</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
