<!-- Maven takes everything from Debian's packages, and keeps its copies in the suite's folder. -->
<settings>
  <localRepository>${env.BATS_FILE_TMPDIR}/repository</localRepository>
  <mirrors>
    <mirror><id>debian</id><mirrorOf>*</mirrorOf><url>file:///usr/share/maven-repo</url></mirror>
  </mirrors>
</settings>
