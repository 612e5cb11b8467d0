<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>shop</groupId>
  <artifactId>shop</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>core</module>
    <module>apps/till</module>
    <module>words</module>
  </modules>
  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <origin>from the parent</origin>
    <opens>--add-opens java.base/java.lang=ALL-UNNAMED</opens>
  </properties>
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>2.22.3</version>
          <configuration>
            <argLine>@{opens}
              -Dgreeting="two words"</argLine>
            <systemPropertyVariables><origin>${origin}</origin></systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
  <profiles>
    <profile>
      <id>night</id>
      <activation><property><name>env.SHOP_NIGHT</name></property></activation>
      <properties><origin>from the profile</origin></properties>
    </profile>
  </profiles>
</project>
