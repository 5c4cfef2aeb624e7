<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bedflow</groupId>
    <artifactId>bedflow-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>bedflow-test-kit</artifactId>
  <description>jqwik generators, and a contract that any unit type can inherit.</description>

  <properties>
    <module.name>org.bedflow.testkit</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.bedflow</groupId>
      <artifactId>bedflow-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bedflow</groupId>
      <artifactId>bedflow-units</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
