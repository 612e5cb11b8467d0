#!/usr/bin/env bats
# The kinds of input that cfparse takes, and the jars that jarpack makes.

load ../helpers
load helpers

MANIFEST=META-INF/MANIFEST.MF
MULTI_RELEASE='Manifest-Version: 1.0\nMulti-Release: true\n'

# versioned_class NAME TEXT RELEASE
versioned_class() {
    printing_class "$1" "$2" $((44 + $3)) | sed "1a entry META-INF/versions/$3/$1.class"
}

lifted_records() {
    { echo 'option A flag -a boolean' && printing_class Hello hello | sed '1a lifted'; } | stream
}

@test "a jar, a folder, a class file and standard input give the same class" {
    hello_jar 'a b.jar'
    unzip -q 'a b.jar' -d ./-folder
    printing_class Hello hello | stream >wanted
    cfparse 'a b.jar' | vselect Hello | cmp - wanted
    cfparse <'a b.jar' | vselect Hello | cmp - wanted
    cfparse -- -folder | vselect Hello | cmp - wanted
    run -0 cfparse <./-folder/Hello.class
    assert_equal "$output" "$(<wanted)"
}

@test "unzip -p keeps the classes and the manifest, past resources that look like either" {
    printing_class Nested nested | stream | jarpack --store --main Nested -o nested.jar
    hello_jar app.jar
    unzip -p app.jar Hello.class | head -c 40 >head.bin
    printf '\xca\xfe\xba\xbe' >magic.bin
    echo 'not: a header' >notes.txt
    unzip -q app.jar
    zip -q all.jar nested.jar head.bin "$MANIFEST" notes.txt Hello.class magic.bin
    unzip -p all.jar | cfparse >records 2>warning
    assert_equal "$(wc -l <warning)" 1
    assert_contains "$(<warning)" "'cfparse app.jar' or 'jarpack --resources app.jar'"
    cfparse app.jar | cmp - records
    jarpack --resources all.jar -o out.jar <records
    for name in nested.jar head.bin notes.txt magic.bin; do
        unzip -p out.jar $name | cmp - $name
    done
    assert_equal "$(quick_java -jar out.jar)" hello
}

@test "a multi-release jar keeps working, also through unzip -p" {
    { text_resource $MANIFEST "$MULTI_RELEASE" && versioned_class A new 11 && printing_class A old; } | stream |
        jarpack -o in.jar
    cfparse in.jar | jarpack -o out.jar
    assert_equal "$(quick_java -cp out.jar A)" new
    unzip -p in.jar | cfparse 2>/dev/null | cmp - <(cfparse in.jar)
}

@test "on a class path the first name wins, also over a later jar's versions" {
    { printing_class A first && printing_class B base && versioned_class B asleep 11; } | stream | jarpack -o 1.jar
    { text_resource $MANIFEST "$MULTI_RELEASE" && printing_class A second && versioned_class A versioned 11 &&
        printing_class C old && versioned_class C new 11; } | stream | jarpack -o 2.jar
    cfparse 1.jar 2.jar | jarpack -o out.jar
    for class in A B C; do
        assert_equal "$(quick_java -cp out.jar $class)" "$(quick_java -cp 1.jar:2.jar $class)"
    done
}

@test "on a class path service files are joined, and packages keep their versions" {
    compile classes "$FIXTURES/Packages.java"
    for n in 1 2; do
        { text_resource $MANIFEST "Manifest-Version: 1.0\nImplementation-Version: v$n\nMain-Class: p$n.A\n" &&
            text_resource META-INF/services/S p$n.A && text_resource same $n && printing_class p$n/A a; } |
            stream | jarpack -o $n.jar
    done
    printing_class p3/A a | stream | jarpack -o 3.jar
    cfparse 1.jar 2.jar 3.jar classes 2>notice | jarpack -o out.jar
    assert_contains "$(<notice)" '2.jar: same is hidden by an earlier resource'
    assert_equal "$(quick_java -cp out.jar Packages p1.A p2.A p3.A)" $'v1\nv2\nnull'
    assert_equal "$(unzip -p out.jar META-INF/services/S same)" $'p1.A\np2.A1'
    assert_contains "$(unzip -p out.jar $MANIFEST)" 'Main-Class: p1.A'
}

@test "a signature is dropped with a notice" {
    hello_jar app.jar
    keytool -J-XX:TieredStopAtLevel=1 -genkeypair -keystore keys -storepass example -alias a -keyalg EC -dname CN=test
    jarsigner -J-XX:TieredStopAtLevel=1 -keystore keys -storepass example app.jar a
    cfparse app.jar 2>notice | sed 's/"hello"/"changed"/' | jarpack -o out.jar
    assert_contains "$(<notice)" 'signature is dropped'
    assert_equal "$(quick_java -jar out.jar)" changed
    refute_contains "$(unzip -p out.jar $MANIFEST)" Digest
}

@test "a modular jar still runs as a module" {
    mkdir p
    echo 'module m { requires java.logging; exports p to java.base; uses Runnable; }' >module-info.java
    echo 'package p; public class A { public static void main(String[] a) {
        System.out.println(A.class.getModule().getDescriptor().exports()); } }' >p/A.java
    compile classes module-info.java p/A.java
    jar --create --file m.jar --main-class p.A -C classes .
    cfparse m.jar | jarpack -o out.jar
    assert_equal "$(quick_java -p out.jar -m m)" '[p to [java.base]]'
}

@test "over 65535 entries, behind a launch script" {
    { printing_class Hello hello && seq -f $'resource r%g\nendresource' 66000; } | stream | jarpack --main Hello -o big.jar
    assert_equal "$(quick_java -jar big.jar)" hello
    printf '#!/bin/sh\nexec java -jar "$0"\n' | cat - big.jar >launch
    assert_equal "$(cfparse launch | grep -c '^resource r')" 66000
}

@test "a launch script may come with adjusted offsets or without" {
    hello_jar app.jar
    printf '#!/bin/sh\nexec java -jar "$0"\n' | cat - app.jar >launch.jar
    cfparse <launch.jar | cmp - <(cfparse app.jar)
    zip -qA launch.jar
    cfparse launch.jar | cmp - <(cfparse app.jar)
}

@test "of duplicate entries, the one that the JVM finds is kept" {
    { printing_class A first && printing_class A second | sed '1a entry B.class'; } | stream | jarpack --store >two.jar
    LC_ALL=C sed 's/B\.class/A.class/g' two.jar >twice.jar
    cfparse twice.jar | jarpack -o out.jar
    assert_equal "$(quick_java -cp out.jar A)" "$(quick_java -cp twice.jar A)"
}

@test "a class file under another name stays as it is, with a notice" {
    printing_class A a | sed '1a entry samples/A.class' | stream | jarpack -o in.jar
    run -0 cfparse in.jar
    assert_contains "$output" 'samples/A.class does not hold the class of that name'
    assert_contains "$output" 'resource samples/A.class'
}

@test "a lifted jar gets its options, its model and the name of its own main class" {
    echo A >model
    lifted_records | jarpack --bare --main Hello --model model -o out.jar
    assert_equal "$(unzip -p out.jar META-INF/vlift/options)" "$(stream <<<'option A flag -a boolean')"
    assert_equal "$(unzip -p out.jar META-INF/vlift/model)" A
    assert_equal "$(unzip -p out.jar $MANIFEST | tr -d '\r' | sed 1d)" \
        $'Main-Class: Hello\nVlift-Main-Class: Hello\nVlift-Format: 1'
    cfparse out.jar | grep -qx lifted
}

@test "the bundle beside the command goes into a lifted jar, and must be there" {
    mkdir -p bin lib/vlift/bundle/vlift
    cp "$BUILD/bin/jarpack" bin
    refuses 1 'the runtime is missing' bin/jarpack -o out.jar < <(lifted_records)
    echo native >lib/vlift/bundle/vlift/part
    lifted_records | bin/jarpack --main Hello -o out.jar
    assert_equal "$(unzip -p out.jar vlift/part)" native
    assert_contains "$(unzip -p out.jar $MANIFEST)" $'\nMain-Class: vlift.launcher.Launcher'
    cfparse out.jar | bin/jarpack | cmp - out.jar
}

@test "cut, empty, foreign, damaged and newer input is refused" {
    printing_class Hello hello | stream | jarpack --store --main Hello -o app.jar
    unzip -q app.jar
    refuses 1 'the input is empty' cfparse </dev/null
    refuses 1 'not a jar, a class file or' cfparse <<<'hello'
    refuses 1 'records already' cfparse < <(cfparse app.jar)
    refuses 1 'absent.jar: No such file' cfparse absent.jar
    refuses 1 'the jar is cut' cfparse < <(head -c 300 app.jar)
    refuses 1 'the input is cut' cfparse < <(unzip -p app.jar | head -c -9)
    refuses 1 'Hello.class: CRC error' cfparse < <(LC_ALL=C sed s/hello/jello/ app.jar)
    truncate -s -9 Hello.class
    zip -q app.jar Hello.class
    refuses 1 'app.jar: Hello.class: the class file, or an attribute in it, ends too early' cfparse app.jar
    refuses 1 'version 70 is newer' cfparse < <(printing_class A a 70 | stream | jarpack)
}

@test "an entry past the limit is refused before it is read" {
    mkdir folder
    truncate -s 257M folder/big
    refuses 1 'big: its 269484032 bytes pass the limit of 256 MiB' cfparse folder
}

@test "a failure leaves the old output, and a closed pipe is quiet" {
    hello_jar out.jar
    cp out.jar before.jar
    cfparse /usr/share/java/asm.jar >records
    refuses 1 'entry Hello.class already' jarpack -o out.jar < <({ printing_class Hello a && printing_class Hello b; } | stream)
    refuses 1 'File too large' bash -c 'trap "" XFSZ; ulimit -f 8; jarpack -o out.jar <records'
    cmp out.jar before.jar
    assert_equal "$(echo out.jar*)" out.jar
    refuses 1 'No space left' bash -c 'jarpack <records >/dev/full'
    refuses 1 'No space left' bash -c 'cfparse out.jar >/dev/full'
    run -0 bash -c 'trap "" PIPE; cfparse /usr/share/java/asm.jar | head -n 1'
    assert_equal "$output" 'vlift-records 1'
}

@test "a multi-release jar runs once lifted, and is not lifted twice" {
    { text_resource $MANIFEST "$MULTI_RELEASE" && printing_class A old && versioned_class A new 11; } | stream |
        jarpack --main A -o in.jar
    cfparse --flag V=-v in.jar | vblocks | liftbits | emit | jarpack -o all.jar
    assert_equal "$(quick_java -jar all.jar 2>/dev/null | tr -d ' ')" new
    refuses 1 'lifted already' emit < <(cfparse all.jar)
}
