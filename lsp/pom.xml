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

  <artifactId>cress-lsp</artifactId>
  <name>Cress language server</name>
  <description>What cress lsp runs.</description>

  <dependencies>
    <dependency>
      <groupId>dev.cress</groupId>
      <artifactId>cress-core-lib</artifactId>
    </dependency>
    <!-- The cli module copies these to its tools. -->
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>${lsp4j.version}</version>
      <scope>provided</scope>
      <exclusions>
        <!-- It asks for a range of versions. -->
        <exclusion>
          <groupId>com.google.code.gson</groupId>
          <artifactId>gson</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>${gson.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.cress</groupId>
      <artifactId>cress-test-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
