<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fuzzyconstruction</groupId>
    <artifactId>timefold-fuzzy-construction-parent</artifactId>
    <version>1.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>timefold-fuzzy-construction-2x</artifactId>
  <description>The plugin for Timefold Solver 2.0 to 2.5.</description>

  <properties>
    <maven.compiler.release>21</maven.compiler.release>
    <timefold.version>2.2.0</timefold.version>
    <contract.dir>${project.build.directory}/contract</contract.dir>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fuzzyconstruction</groupId>
      <artifactId>timefold-fuzzy-construction-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>ai.timefold.solver</groupId>
      <artifactId>timefold-solver-core</artifactId>
      <version>${timefold.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>${contract.dir}</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>${module.name}</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
      <plugin>
        <!-- Folds the core in, so that users add one jar. -->
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <createSourcesJar>true</createSourcesJar>
          <filters>
            <filter>
              <artifact>*:timefold-fuzzy-construction-core</artifact>
              <excludes>
                <exclude>META-INF/**</exclude>
              </excludes>
            </filter>
          </filters>
        </configuration>
      </plugin>
      <plugin>
        <!-- Both lines run one contract test. The copy follows what Timefold 2 has renamed. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>generate-test-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${contract.dir}"/>
                <copy todir="${contract.dir}" encoding="UTF-8">
                  <fileset dir="../timefold-1/src/test/java" includes="**/contract/**"/>
                  <filterchain>
                    <replaceregex pattern="score\.buildin\.\w+\." replace="score."/>
                    <replacestring from="domain.lookup.PlanningId" to="domain.common.PlanningId"/>
                    <replacestring from="SolverManager&lt;Colours, Long&gt;" to="SolverManager&lt;Colours&gt;"/>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
