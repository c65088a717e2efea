<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>axp</groupId>
    <artifactId>axp</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>executive</artifactId>
  <description>The operating system</description>

  <dependencies>
    <dependency>
      <groupId>axp</groupId>
      <artifactId>cpu</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>axp</groupId>
      <artifactId>images</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
