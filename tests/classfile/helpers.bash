# What the suites of cfparse and jarpack share.
# shellcheck shell=bash disable=SC2034 # the suites use FIXTURES

FIXTURES=$ROOT/tests/classfile
QUICK_JVM=(-XX:TieredStopAtLevel=1 -XX:+UseSerialGC)

quick_java() {
    java "${QUICK_JVM[@]}" "$@"
}

# stream: wraps the records on standard input in the opening and the end record.
stream() {
    echo 'vlift-records 1'
    cat
    echo end
}

# printing_class NAME TEXT [MAJOR-VERSION]: the records of a class whose main prints TEXT.
printing_class() {
    cat <<END
class $1 public super
version ${3:-52} 0
extends java/lang/Object
method main ([Ljava/lang/String;)V public static
code stack 2 locals 1
op getstatic java/lang/System out Ljava/io/PrintStream;
op ldc string "$2"
op invokevirtual java/io/PrintStream println (Ljava/lang/String;)V
op return
endclass
END
}

# text_resource NAME TEXT, where TEXT may hold \n.
text_resource() {
    printf 'resource %s\ntext "%s"\nendresource\n' "$1" "$2"
}

# hello_jar FILE: a jar whose main class prints hello.
hello_jar() {
    printing_class Hello hello | stream | jarpack --main Hello -o "$1"
}
