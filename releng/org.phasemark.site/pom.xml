<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.phasemark</groupId>
    <artifactId>phasemark</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.phasemark.site</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <finalName>phasemark-site</finalName>
    <!-- Tycho puts the resources at the root of the site. -->
    <resources>
      <resource>
        <directory>${phasemark.root}</directory>
        <includes>
          <include>LICENSE</include>
          <include>NOTICE.md</include>
        </includes>
      </resource>
      <resource>
        <directory>${phasemark.root}/releng/licenses</directory>
        <targetPath>licenses</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <!-- See the p2.inf of org.phasemark.sirius.feature. -->
            <profileProperties>
              <org.phasemark.withoutSirius>true</org.phasemark.withoutSirius>
            </profileProperties>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
