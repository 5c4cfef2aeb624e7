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

  <artifactId>bedflow-units</artifactId>
  <description>The built-in units and bed correlations: a plugin like any other.</description>

  <properties>
    <module.name>org.bedflow.units</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.bedflow</groupId>
      <artifactId>bedflow-plugin-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-ode</artifactId>
    </dependency>
  </dependencies>
</project>
