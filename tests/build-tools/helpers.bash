# What the suites of vmaven and vgradle share. Both tools take everything from Debian's Maven repository.
# shellcheck shell=bash disable=SC2154 # bats sets output

export GRADLE_USER_HOME=$BATS_FILE_TMPDIR/gradle GRADLE_OPTS=-Dorg.gradle.daemon=false
export MAVEN_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'

# use_debian_repository FOLDER: for the Maven project there.
use_debian_repository() {
    mkdir -p "$1/.mvn"
    cp "$ROOT/tests/build-tools/settings.xml" "$1/.mvn"
    echo '--settings=.mvn/settings.xml' >"$1/.mvn/maven.config"
}

# copy_project FOLDER: three modules, for either tool.
copy_project() {
    cp -R "$ROOT/tests/build-tools/project" "$1"
    use_debian_repository "$1"
}

# write_pom FOLDER SUREFIRE-XML [MORE-XML]: a project of one module, with JUnit 4.
write_pom() {
    use_debian_repository "$1"
    cat >"$1/pom.xml" <<END
<project>
  <modelVersion>4.0.0</modelVersion><groupId>g</groupId><artifactId>one</artifactId><version>1</version>
  <dependencies>
    <dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.x</version></dependency>
  </dependencies>
  <build><plugins>
    <plugin><artifactId>maven-surefire-plugin</artifactId><version>2.22.3</version>$2</plugin>
  </plugins></build>${3:-}
</project>
END
}

# outcomes REPORT CONFIGURATION: on one line.
outcomes() {
    vshow --tests --config "$2" "$1" | sort | paste -sd ' '
}

# The classes at the end of each command that --dry-run has printed, sorted, a line for each command.
selected_classes() {
    local line
    while IFS= read -r line; do
        xargs printf '%s\n' <<<"$line" | tac | sed '/^-/,$d' | sort | paste -sd ' '
    done
}
