<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>workbook</groupId>
  <artifactId>workbook</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <modules>
    <module>csp</module>
    <module>minitest/core</module>
    <module>minitest/explorer</module>
    <module>minitest/grader</module>
    <module>minitest/runner</module>
    <module>dungeon</module>
    <module>cookie</module>
    <module>browser</module>
    <module>site</module>
    <module>benchmarks</module>
    <module>tests</module>
  </modules>

  <properties>
    <maven.compiler.release>25</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <errorprone.version>2.50.0</errorprone.version>
    <!-- Processes, waits and tickets are compared by identity on purpose, all over. -->
    <errorprone>-Xplugin:ErrorProne -Xep:IdentityHashMapUsage:OFF -Xep:ReferenceEquality:OFF</errorprone>
    <palantir.version>2.103.0</palantir.version>
    <!-- No test runs for long enough to repay the optimising compiler. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
    <!-- A backstop against a hang, in seconds. The long sweeps lift it with -Dsurefire.timeout=0. -->
    <surefire.timeout>1500</surefire.timeout>
    <excludedGroups>slow</excludedGroups>
    <format.goal>check</format.goal>
    <jbang.directive>^// (?=(JAVA|DEPS|SOURCES|FILES|MAIN|JAVA_OPTIONS) )</jbang.directive>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>6.1.3</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>com.google.code.gson</groupId>
        <artifactId>gson</artifactId>
        <version>2.13.2</version>
      </dependency>
      <dependency>
        <groupId>info.picocli</groupId>
        <artifactId>picocli</artifactId>
        <version>4.7.7</version>
      </dependency>
      <dependency>
        <groupId>org.jline</groupId>
        <artifactId>jline-terminal-ffm</artifactId>
        <version>4.6.0</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <systemPropertyVariables>
            <workbook.root>${maven.multiModuleProjectDirectory}</workbook.root>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- What would take verify over ten minutes. -->
      <id>thorough</id>
      <activation>
        <property>
          <name>workbook.thorough</name>
        </property>
      </activation>
      <properties>
        <excludedGroups/>
        <surefire.timeout>7200</surefire.timeout>
      </properties>
    </profile>
    <profile>
      <!-- An IDE gets the exercises. jbang verify leaves them out, so no answer can break it. -->
      <id>ide</id>
      <activation>
        <property>
          <name>!workbook.verify</name>
        </property>
      </activation>
      <modules>
        <module>exercises</module>
      </modules>
    </profile>
    <profile>
      <!-- Only jbang verify lints, so that an IDE's build stays quick. -->
      <id>lint</id>
      <activation>
        <property>
          <name>workbook.verify</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>${errorprone.version}</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs>
                    <arg>-Xlint:all</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true -XepOpt:NullAway:JSpecifyMode=true -Xep:RequireExplicitNullMarking:ERROR</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>${errorprone} -Xep:NullAway:OFF -Xep:RequireExplicitNullMarking:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.10.0</version>
            <inherited>false</inherited>
            <!--
              Palantir's formatter keeps a lambda on the line of its call, as in go("cook", () -> {, which
              the book's listings need. It reads neither module imports nor compact source files, so it is
              shown the first in disguise and the second as the body of a class.
              To format: ./jbang verify -N -Pformat
            -->
            <executions>
              <execution>
                <id>classes</id>
                <phase>validate</phase>
                <goals>
                  <goal>${format.goal}</goal>
                </goals>
                <configuration>
                  <upToDateChecking>
                    <indexFile>${project.build.directory}/formatted-classes</indexFile>
                  </upToDateChecking>
                  <java>
                    <includes>
                      <include>**/src/*/java/**/*.java</include>
                      <include>exercises/*/given/*.java</include>
                      <include>exercises/*/*/answers/*.java</include>
                      <include>browser/src/test/resources/jvm/overriding/**/*.java</include>
                    </includes>
                    <excludes>
                      <!-- The book shows these in 88 columns, and the formatter would join lines up to 120. -->
                      <exclude>exercises/*/*/answers/starter.java</exclude>
                    </excludes>
                    <replaceRegex>
                      <name>Disguise the module import</name>
                      <searchRegex>^import module java\.base;</searchRegex>
                      <replacement>import base.*;</replacement>
                    </replaceRegex>
                    <palantirJavaFormat>
                      <version>${palantir.version}</version>
                    </palantirJavaFormat>
                    <replaceRegex>
                      <name>Restore the module import</name>
                      <searchRegex>^import base\.\*;</searchRegex>
                      <replacement>import module java.base;</replacement>
                    </replaceRegex>
                    <replaceRegex>
                      <name>JBang reads its directives only without the space</name>
                      <searchRegex>${jbang.directive}</searchRegex>
                      <replacement>//</replacement>
                    </replaceRegex>
                  </java>
                </configuration>
              </execution>
              <execution>
                <id>scripts</id>
                <phase>validate</phase>
                <goals>
                  <goal>${format.goal}</goal>
                </goals>
                <configuration>
                  <upToDateChecking>
                    <indexFile>${project.build.directory}/formatted-scripts</indexFile>
                  </upToDateChecking>
                  <java>
                    <includes>
                      <include>chapters/*/*.java</include>
                      <include>exercises/*/*/*Checks.java</include>
                      <include>**/src/test/resources/**/*.java</include>
                      <include>tests/verify.java</include>
                    </includes>
                    <excludes>
                      <!-- These are ordinary classes, in packages. -->
                      <exclude>browser/src/test/resources/jvm/overriding/**/*.java</exclude>
                    </excludes>
                    <replaceRegex>
                      <name>Indent</name>
                      <searchRegex>^(?=.)(?!import |//[A-Z_]+ )</searchRegex>
                      <replacement>\ \ \ \ $0</replacement>
                    </replaceRegex>
                    <replaceRegex>
                      <name>Wrap in a class</name>
                      <searchRegex>(?s)^\ {4}.*</searchRegex>
                      <replacement>class Wrapped {$0}</replacement>
                    </replaceRegex>
                    <palantirJavaFormat>
                      <version>${palantir.version}</version>
                    </palantirJavaFormat>
                    <replaceRegex>
                      <name>Unwrap</name>
                      <searchRegex>(?s)^class Wrapped \{[ \n]+(.*?)\s*}\n\z</searchRegex>
                      <replacement>$1</replacement>
                    </replaceRegex>
                    <replaceRegex>
                      <name>Unindent</name>
                      <searchRegex>^\ {4}</searchRegex>
                      <replacement/>
                    </replaceRegex>
                    <replaceRegex>
                      <name>JBang reads its directives only without the space</name>
                      <searchRegex>${jbang.directive}</searchRegex>
                      <replacement>//</replacement>
                    </replaceRegex>
                    <endWithNewline/>
                  </java>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>format</id>
      <properties>
        <format.goal>apply</format.goal>
      </properties>
    </profile>
  </profiles>
</project>
