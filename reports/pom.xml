<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.meetpass</groupId>
    <artifactId>meetpass</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>meetpass-reports</artifactId>
  <description>The train graph, sheets to print, and reports.</description>

  <dependencies>
    <dependency>
      <groupId>org.meetpass</groupId>
      <artifactId>meetpass-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
    </dependency>
    <dependency>
      <groupId>org.meetpass</groupId>
      <artifactId>meetpass-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
