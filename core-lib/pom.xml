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

  <artifactId>cress-core-lib</artifactId>
  <name>Cress core library</name>
  <description>clojure.core and the standard clojure.* namespaces.</description>

  <dependencies>
    <dependency>
      <groupId>dev.cress</groupId>
      <artifactId>cress-compiler</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.cress</groupId>
      <artifactId>cress-test-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
