<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>axp</groupId>
    <artifactId>axp</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>images</artifactId>
  <description>Image files as plain values, the guest SDK and sample guests</description>

  <build>
    <resources>
      <resource>
        <directory>sdk</directory>
        <targetPath>axp/images/sdk</targetPath>
      </resource>
      <resource>
        <directory>samples</directory>
        <targetPath>axp/images/samples</targetPath>
        <excludes>
          <!-- It needs a checkout. -->
          <exclude>build</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
