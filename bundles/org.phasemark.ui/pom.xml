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
  <artifactId>org.phasemark.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <commonmark.version>0.27.1</commonmark.version>
    <packed>${project.build.directory}/packed</packed>
  </properties>

  <!-- The bundle carries the examples and the manual. Their one source is examples/ and docs/. -->
  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <dependencies>
          <dependency>
            <groupId>org.commonmark</groupId>
            <artifactId>commonmark-ext-gfm-tables</artifactId>
            <version>${commonmark.version}</version>
          </dependency>
          <dependency>
            <groupId>org.commonmark</groupId>
            <artifactId>commonmark-ext-heading-anchor</artifactId>
            <version>${commonmark.version}</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${packed}"/>
                <copy todir="${packed}">
                  <fileset dir="${phasemark.root}" includes="examples/**"/>
                </copy>
                <copy todir="${packed}/help">
                  <fileset dir="${phasemark.root}/docs" excludes="**/*.md"/>
                  <fileset dir="${phasemark.root}/releng/help" includes="*.css"/>
                </copy>
                <java sourcefile="${phasemark.root}/releng/help/src/HelpPages.java" fork="true" failonerror="true"
                    classpathref="maven.plugin.classpath">
                  <jvmarg value="-Dfile.encoding=UTF-8"/>
                  <arg file="${phasemark.root}/docs"/>
                  <arg file="${packed}/help"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <configuration>
          <additionalFileSets>
            <fileSet>
              <directory>${packed}</directory>
              <includes>
                <include>**/*</include>
              </includes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
