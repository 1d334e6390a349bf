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
  <artifactId>org.phasemark.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <!-- Most of the workbench's code runs once, and Tycho's limit on open jars is below their number. -->
    <tests.jvm.options>${swt.jvm.options} -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dosgi.bundlefile.limit=0</tests.jvm.options>
  </properties>

  <!-- Maven's "also make" does not see the extra requirement below. -->
  <dependencies>
    <dependency>
      <groupId>org.phasemark</groupId>
      <artifactId>org.phasemark.workbench.feature</artifactId>
      <version>${project.version}</version>
      <type>eclipse-feature</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <!-- The tests run in the same workbench as the product. -->
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.phasemark.workbench.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <product>org.phasemark.ui.product</product>
          <application>org.eclipse.ui.ide.workbench</application>
          <appArgLine>-pluginCustomization "${project.basedir}/tests.ini"</appArgLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
