<project name="notice">
  <condition property="greeting" value="Hallo" else="Hello">
    <equals arg1="${language}" arg2="de"/>
  </condition>
  <target name="check">
    <fail message="a draft is not to be published">
      <condition>
        <and>
          <isset property="draft"/>
          <isset property="strict"/>
        </and>
      </condition>
    </fail>
  </target>
  <target name="mark" if="draft">
    <echo>This is a draft.</echo>
  </target>
  <target name="publish" depends="mark">
    <concat destfile="notice.txt">${greeting}: @COPIES@ copies.
      <filterchain>
        <replacetokens>
          <token key="COPIES" value="${copies}"/>
        </replacetokens>
      </filterchain>
    </concat>
    <length file="notice.txt" property="size"/>
    <echo>${size} bytes</echo>
  </target>
</project>
