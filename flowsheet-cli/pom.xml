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

  <artifactId>bedflow-cli</artifactId>
  <description>The bedflow command.</description>

  <properties>
    <module.name>org.bedflow.cli</module.name>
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
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
