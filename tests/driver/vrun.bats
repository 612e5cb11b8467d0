#!/usr/bin/env bats
# vrun, vcheck, vlift and lifted jars on a real JVM: class paths, the cache, and what reaches the program.
load ../helpers

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    compile classes -cp "$BUILD/lib/vlift/annotation.jar" "$ROOT"/tests/programs/driver/{App,Helper}.java
    mkdir -p 'with space' classes/META-INF
    printf '%s\n' 'Manifest-Version: 1.0' 'Main-Class: App' 'Class-Path: absent.jar with%20sp' ' ace/helper.jar' \
        'Add-Opens: java.base/java.lang' 'Implementation-Version: 7.1' >classes/META-INF/MANIFEST.MF
    (cd classes && zip -q ../app.jar META-INF/MANIFEST.MF App*.class && zip -q '../with space/helper.jar' Helper.class)
}

setup() {
    common_setup
    cp -r "$BATS_FILE_TMPDIR"/* .
}

cached_programs() {
    find "$XDG_CACHE_HOME/vlift/programs" -name lifted.jar | wc -l
}

@test "-jar follows the manifest, and every configuration is the plain JVM's" {
    run -0 vrun --report report -jar app.jar open '' 'two words' --help
    for configuration in '' LOUD,BROKEN; do
        agrees_with_plain report "$configuration" -jar app.jar open '' 'two words' --help
    done
    assert_equal "$(summary_of report covered)" 4
}

@test "resources are found where the original finds them: as files, and all of one name" {
    cat >Finder.java <<'JAVA'
import java.io.File;
import java.util.Collections;
public class Finder {
    @Conditional static boolean ALL = Boolean.getBoolean("ALL");
    public static void main(String[] args) throws Exception {
        System.out.println(new File(Finder.class.getResource("data.txt").toURI()).length());
        if (ALL) System.out.println(Collections.list(Finder.class.getClassLoader().getResources("data.txt")));
    }
}
JAVA
    compile finder Finder.java "$ROOT/tests/programs/Conditional.java"
    echo first >finder/data.txt
    echo second >data.txt && zip -q more.jar data.txt
    run -0 vrun --quiet --report report -cp finder:more.jar Finder
    assert_equal "$output" ''
    agrees_with_plain report ALL -cp finder:more.jar Finder
    assert_contains "$(vshow --config ALL report)" 'more.jar!/data.txt'
}

@test "a failure comes with a command that repeats it" {
    run -1 vrun -Dsize='a b' -jar app.jar fail "it's"
    assert_contains "$output" 'ArithmeticException'
    run -1 bash -c "$(sed -n 's/.*to repeat: //p' <<<"$output")"
    assert_contains "$output" "<it's>"
    assert_contains "$output" '1 configuration '
}

@test "properties, variables and arguments are options" {
    vrun --quiet --report report --property size=1,2 --env COLOUR=red,blue --flag SHOW=settings -jar app.jar last
    run -0 vshow --config SHOW,size=2,COLOUR=blue report
    assert_equal "${lines[*]}" 'hello <settings> <last> 2 blue'
    run -0 vshow --config LOUD report
    assert_equal "${lines[*]}" 'HELLO <last>'
}

@test "--valid asks the program, and --timeout spares the configurations that end" {
    vrun --quiet --report report --valid App.valid -jar app.jar fail
    assert_equal "$(summary_of report configurations)" 2
    run -1 vrun --report report --timeout 1.5 --only LOUD -jar app.jar spin
    run -124 vshow --config LOUD,BROKEN report
    run -0 vshow --config LOUD report
}

@test "vcheck agrees with the original classes, on input and on the manifest's version" {
    run -0 vcheck -jar app.jar input <<<'typed'
    assert_contains "$output" '4 agree, 0 differ'
    run -0 vcheck --sample 1 --traces -jar app.jar version </dev/null
    assert_contains "$output" '1 traces compared: 1 agree'
}

@test "the cache goes by content, and is private" {
    export XDG_CACHE_HOME=$PWD/cache
    vrun --quiet -cp classes App
    assert_equal "$(stat -c %a cache/vlift)" 700
    cp -r classes copy
    vrun --quiet -cp copy App
    assert_equal "$(cached_programs)" 1
    touch -r copy/Helper.class old-time
    sed -i s/hello/howdy/ copy/Helper.class
    touch -r old-time copy/Helper.class
    assert_contains "$(vrun -cp copy App)" HOWDY
    assert_equal "$(cached_programs)" 2
}

@test "the cache survives two at once, and a kill while lifting" {
    export XDG_CACHE_HOME=$PWD/cache
    for delay in 0.03 0.06 0.1; do timeout -s KILL $delay vrun --max-runs 0 -jar app.jar || true; done
    rm -rf cache/vlift/programs/*
    vrun -jar app.jar >first 3>&- &
    vrun -jar app.jar >second
    wait $!
    assert_contains "$(<first)" HELLO
    cmp first second
}

@test "odd paths and wildcards work, in any locale" {
    mkdir -- "-it's [a] \"lib\" \$x"
    cp -- app.jar "-it's [a] \"lib\" \$x/a[1].jar"
    cp -- 'with space/helper.jar' "-it's [a] \"lib\" \$x"
    ln -s "$BUILD/bin/vrun" linked
    run -0 env LC_ALL=C XDG_CACHE_HOME="$PWD/my cache" ./linked --report '-a report' \
        -cp "-it's [a] \"lib\" \$x/*" App
    assert_contains "$(vshow --config LOUD './-a report')" HELLO
}

@test "what cannot be run is refused with status 2" {
    refuses 2 'vrun: absent.jar: no such file' vrun -jar absent.jar
    refuses 2 'names no Main-Class' vrun -jar 'with space/helper.jar'
    refuses 2 'Absent: no such class' vrun -cp classes Absent
    refuses 2 '--fast: unknown flag' vrun --fast -jar app.jar
    refuses 2 '--only: its value is missing' vrun --only
    refuses 2 'LOUD' vrun --only LOAD -jar app.jar
    refuses 2 'Unrecognized option' vrun -J-Xnonsense -jar app.jar
    refuses 2 'install a JDK' env JAVA_HOME=/absent vrun -jar app.jar
    echo text >text.jar
    refuses 2 'text.jar' vrun -cp text.jar App
    assert_equal "${#stderr_lines[@]}" 1
}

@test "a lifted jar needs only a JVM, and takes its flags and its model along" {
    echo 'BROKEN -> LOUD' >model
    vlift --model model app.jar -o ./-all.jar
    rm -r app.jar 'with space' model
    java=$(realpath "$(command -v java)")
    run -0 env -i XDG_CACHE_HOME="$PWD/cache" "$java" -Dsize=9 -Dvlift.report=report -jar ./-all.jar settings
    assert_equal "$(summary_of report covered)" 3
    assert_contains "$(vshow --config LOUD report)" '9 null'
    assert_contains "$(ldd cache/vlift/bundles/*/libvlift.so)" "libbdd.so.0 => $PWD/cache"
    run -1 env XDG_CACHE_HOME=/dev/null java -jar ./-all.jar fail

    java -Dvlift.report=report -Dvlift.in-place -jar ./-all.jar wait 3>&- &
    wait_for test -s pid
    kill $!
    wait $! && status=0 || status=$?
    assert_equal "$status" 3
    wait_for is_gone "$(<pid)"
}

@test "the newest JVM at hand adds no warning" {
    newest=$(grep -H '^JAVA_VERSION=' /usr/lib/jvm/*/release | sort -t'"' -k2V | tail -n 1)
    [[ $newest ]] || skip 'no JVM is under /usr/lib/jvm'
    JAVA_HOME=${newest%/release:*} vrun --quiet --report report -jar app.jar
    assert_equal "$(vshow --config '' report 2>&1)" hello
}

@test "vlift leaves its output alone when it fails" {
    echo old >all.jar
    refuses 1 'LOUD' vlift --option App.LOAD app.jar -o all.jar
    assert_equal "$(<all.jar)" old
    refuses 2 'it is an input too' vlift app.jar -o app.jar
}

@test "vbench measures a program" {
    run -0 vbench --sample 2 --repeat 1 --no-header --label app -jar app.jar </dev/null
    [[ $output =~ ^'| app | 4 | 1 | '[0-9.]+' s | '[0-9.]+' s (from 2) | '.*' MB |'$ ]]
}

@test "every command has --help and --version" {
    for command in "$BUILD"/bin/*; do
        assert_contains "$("$command" --help)" "sage: ${command##*/}"
        assert_contains "$("$command" --version)" "${command##*/} (vlift) "
    done
}

@test "an archive of the libraries leaves out the classes with options, and those that a folder hides" {
    cat >Many.java <<'JAVA'
import java.lang.management.ManagementFactory;
public class Many {
    static class Settings {
        @Conditional static boolean A, B, C, D, E, F;
    }
    static class Extended extends Settings {}
    static class Hidden {
        static String home = "jar";
    }
    public static void main(String[] args) throws Exception {
        Thread.sleep(100);
        boolean isArchived = ManagementFactory.getRuntimeMXBean().getInputArguments().toString().contains("vlift.lifted");
        System.out.println(new Extended().A + " " + Hidden.home + " " + isArchived);
        System.out.println(Many.class.getProtectionDomain().getCodeSource().getLocation());
        System.out.println(Settings.class.getProtectionDomain().getCodeSource().getLocation());
    }
}
JAVA
    compile all Many.java "$ROOT/tests/programs/Conditional.java"
    (cd all && zip -q ../many.jar ./*.class)
    sed -i 's/"jar"/"folder"/' Many.java
    compile all Many.java "$ROOT/tests/programs/Conditional.java"
    mkdir first && cp all/*Hidden.class first
    run -0 vrun --mode single --report report -cp first:many.jar Many
    assert_contains "$output" 'true folder true'
    assert_contains "$output" 'false folder true'
    refute_contains "$output" ' jar '
    assert_equal "$(grep -o 'file:.*' <<<"$output" | sort -u)" "file:$(realpath many.jar)"
}
