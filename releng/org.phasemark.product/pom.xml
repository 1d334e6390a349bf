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
  <artifactId>org.phasemark.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <properties>
    <withoutSirius>true</withoutSirius>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <!-- See the p2.inf of org.phasemark.sirius.feature. -->
            <profileProperties>
              <org.phasemark.withoutSirius>${withoutSirius}</org.phasemark.withoutSirius>
            </profileProperties>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>materialize-products</goal>
            </goals>
            <configuration>
              <!-- The default is a remote site, which the build must not need. -->
              <productRepository>${project.baseUri}target/repository</productRepository>
              <profileProperties>
                <org.phasemark.withoutSirius>${withoutSirius}</org.phasemark.withoutSirius>
              </profileProperties>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>sirius</id>
      <properties>
        <withoutSirius>false</withoutSirius>
      </properties>
      <repositories>
        <repository>
          <id>sirius</id>
          <layout>p2</layout>
          <url>${sirius.repository}</url>
        </repository>
      </repositories>
    </profile>
  </profiles>
</project>
