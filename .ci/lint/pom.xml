<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bedflow</groupId>
    <artifactId>bedflow-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>bedflow-example-lint</artifactId>
  <description>Runs this build's linter and type checker on an example project, which has a plain pom of its own.</description>

  <properties>
    <module.name>org.bedflow.lint</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.bedflow</groupId>
      <artifactId>bedflow-test-kit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <directory>${project.basedir}/target/${example}</directory>
    <sourceDirectory>${project.basedir}/../../examples/${example}/src/main/java</sourceDirectory>
    <testSourceDirectory>${project.basedir}/../../examples/${example}/src/test/java</testSourceDirectory>
  </build>
</project>
