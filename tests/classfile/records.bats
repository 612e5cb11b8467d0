#!/usr/bin/env bats
# The line format, and class files through it and back.

load ../helpers
load helpers

ASM=/usr/share/java/asm-all.jar

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    compile classes -g -parameters -cp "$ASM" "$FIXTURES"/{Features,SameToAsm,Link}.java
    mv classes/{SameToAsm,Link}.class .
    (cd classes && zip -q ../features.jar ./*.class)
    cfparse features.jar >features.records
}

setup() {
    common_setup
    FEATURES=$BATS_FILE_TMPDIR/features
}

# in_method RECORD...: a stream with these records as the code of A.f(I)V, from line 6 on.
in_method() {
    printf '%s\n' 'class A' 'extends java/lang/Object' 'method f (I)V static' 'code stack 2 locals 2' "$@" endclass |
        stream
}

@test "ASM sees no change in a round trip" {
    local pairs=()
    for jar in "$FEATURES.jar" "$ASM" /usr/share/java/guava.jar; do
        cfparse "$jar" | jarpack --store -o "${jar##*/}"
        pairs+=("$jar" "${jar##*/}")
    done
    run -0 quick_java -cp "$ASM:$BATS_FILE_TMPDIR" SameToAsm "${pairs[@]}"
    ((lines[0] > 5 && lines[2] > 1000))
}

@test "that comparison notices one changed operand" {
    sed 's/^op sipush 900$/op sipush 901/' "$FEATURES.records" | jarpack -o changed.jar
    run -1 quick_java -cp "$ASM:$BATS_FILE_TMPDIR" SameToAsm "$FEATURES.jar" changed.jar
    assert_contains "$output" 'SIPUSH 901'
}

@test "a reassembled program behaves the same, and its records and bytes are stable" {
    jarpack <"$FEATURES.records" >copy.jar
    assert_equal "$(quick_java -cp copy.jar Features)" "$(quick_java -cp "$FEATURES.jar" Features)"
    cfparse copy.jar | cmp - "$FEATURES.records"
    TZ=Asia/Tokyo jarpack -o again.jar <"$FEATURES.records"
    cmp copy.jar again.jar
    run -1 grep '^attribute ' "$FEATURES.records"
}

@test "awkward values have exact spellings" {
    grep -qxF 'value string "nul\u0000 lone\ud800 pair😀 é \"quoted\" \\ \n \u2028"' "$FEATURES.records"
    grep -qx 'annotation-default double -0' "$FEATURES.records"
    grep -qx 'annotation-default float nan:0x7fc00000' "$FEATURES.records"
}

@test "subroutines, wide slots, dynamic constants and odd names run" {
    jarpack -o odd.jar <"$FIXTURES/oddities.records"
    assert_equal "$(quick_java -cp odd.jar 'odd name')" $'-1000\n2143294004'
    assert_equal "$(quick_java -cp odd.jar Condy)" -9223372036854775807
    quick_java -cp odd.jar int
    diff <(cfparse odd.jar) <(sed '/^#/d; s/L7/L0/; s/ @plain @ready//' "$FIXTURES/oddities.records")
}

@test "a far test is reversed, with a frame that the verifier accepts" {
    # One stream for each of the first tests of a method, with a long way put after that test.
    for nth in 1 2 3 4; do
        awk -v nth=$nth '{ print } $1 == "code" { seen = 0 }
            $1 == "op" && $2 ~ /^if/ && ++seen == nth { for (i = 0; i < 33000; i++) print "op nop" }' \
            "$FEATURES.records" | jarpack -o far.jar
        assert_equal "$(quick_java -cp far.jar Features)" "$(quick_java -cp "$FEATURES.jar" Features)"
    done
}

@test "a string may have 65535 bytes, and no more" {
    local long
    long=$(printf '%65535s' '')
    printing_class A "$long" | stream | jarpack -o a.jar
    assert_equal "$(quick_java -cp a.jar A)" "$long"
    refuses 1 'over the limit of 65535' jarpack -o b.jar < <(printing_class A "$long." | stream)
}

@test "code and pools past the limits of the format are refused" {
    refuses 1 'A.f(I)V: the code has 65536 bytes' jarpack -o a.jar < <(in_method "$(yes 'op nop' | head -n 65536)")
    refuses 1 'A: the constant pool needs' jarpack -o a.jar < <({
        printf 'class A\nextends B\n'
        seq -f 'field f%g I' 65535
        echo endclass
    } | stream)
}

@test "rows and handlers whose code has gone are left out" {
    in_method 'label L0' 'label L1' 'op return' 'label L2' 'line 9' 'catch L0 L1 L0 -' 'local L2 L2 x I 0' |
        jarpack -o a.jar
    assert_equal "$(cfparse a.jar | sed '1,/^code/d')" $'op return\nlocal {}\nendclass\nend'
    echo A | quick_java -cp "a.jar:$BATS_FILE_TMPDIR" Link
}

@test "debug tables that point inside an instruction are tolerated" {
    in_method 'op sipush 1' 'op pop' 'op return' 'attribute LineNumberTable "\x00\x01\x00\x01\x00\x07"' \
        'local-signature {}' 'attribute LocalVariableTable "\x00\x01\x00\x01\x00\x01\x00\x00\x00\x00\x00\x00"' |
        jarpack -o a.jar
    assert_equal "$(cfparse a.jar | sed '1,/^code/d' | head -n 6 | tr '\n' ,)" \
        'op sipush 1,line 7,op pop,op return,local-signature {},local {},'
}

@test "unknown kinds and comments pass through a stage in place, and jarpack ignores them" {
    {
        echo 'x-top 1'
        printing_class A a | sed 's/^\(extends\|method\|op ldc\).*/&\n# after \1/'
        printf 'resource r\nx-inside "r"\ntext "r"\nendresource\n'
    } | stream >noted.records
    assert_equal "$(vselect --resources A <noted.records)" "$(<noted.records)"
    jarpack -o a.jar <noted.records
    assert_equal "$(quick_java -cp a.jar A)" a
}

@test "hand-edited layout is accepted" {
    { printf '\xef\xbb\xbf' && printing_class A a | stream | sed 's/^op /\n\t op\t/; s/$/ \r/'; } >loose.records
    vselect A <loose.records | cmp - <(printing_class A a | stream)
}

@test "a stream cut at any line gives status 1, a message and no jar" {
    local count
    count=$(wc -l <"$FIXTURES/oddities.records")
    for ((kept = 0; kept < count; kept++)); do
        refuses 1 'an earlier stage failed' jarpack -o cut.jar < <(head -n $kept "$FIXTURES/oddities.records")
        [[ ! -e cut.jar ]]
    done
    refuses 1 'before its end record' jarpack < <(sed '$d' "$FEATURES.records")
    assert_equal "$output" ''
}

@test "records that make no sense are refused with their line, class and method" {
    while IFS='|' read -r record cause; do
        refuses 1 "line 6: A.f(I)V: $cause" jarpack -o a.jar < <(in_method "$record" 'label L1' 'op return' 'label L2')
    done <<'END'
op iaddd|expected an instruction, but found 'iaddd'
iadd|an instruction is written 'op iadd'
op aload_0|aload_0 is only an encoding
op goto L9|there is no label L9
op goto L2|no instruction follows L2
op goto end|expected a label
op lload 1|lload 1 is outside the method's 2 local slots
op bipush 128|expected a number from -128 to 127
op pop 1|expected a mark
op ldc string "a|a closing quote is missing
op ldc string "\q"|a backslash must be followed
op ldc float 1x|expected a floating-point number
op getstatic A b Lc|'Lc' is not a field descriptor
op invokestatic A b (I|'(I' is not a method descriptor
op new [|'[' is not a class name
op multianewarray [I 2|[I does not have 2 dimensions
op lookupswitch 2 L1 1 L1 default L1|keys must ascend
op tableswitch 1 L1 3 L1 default L1|keys must be consecutive
op tableswitch default L1|a tableswitch needs a case
op invokedynamic a ()V int 1 { }|the bootstrap method is not a handle
frame =|'=' repeats the locals
frame uninitialized L7|there is no label L7
frame int *65535 int|a frame holds more than 65535 items
class B|'class' cannot stand in code
throws X|'throws' does not belong here
END
    refuses 1 'line 7: A.f(I)V: L1 is placed twice' jarpack -o a.jar < <(in_method 'label L1' 'label L1' 'op return')
    refuses 1 'A.f(I)V: the code has no instruction' jarpack -o a.jar < <(in_method)
}

@test "foreign, newer and overlong streams are refused" {
    refuses 1 'not a record stream' jarpack -o a.jar <<<'hello'
    refuses 1 'binary data, not records' jarpack -o a.jar <"$FEATURES.jar"
    refuses 1 'format version 2, but this vlift reads version 1' jarpack -o a.jar <<<'vlift-records 2'
    refuses 1 'more after the end record' jarpack -o a.jar < <(cat "$FEATURES.records" "$FEATURES.records")
    refuses 1 'longer than the limit of 64 MiB' jarpack -o a.jar < <(yes | tr -d '\n')
    refuses 1 'nested more than 64 deep' jarpack -o a.jar < <(
        printf 'class A\nextends B\nannotation LX; { v %s\n' "$(printf 'array { %.0s' {1..70})" | stream
    )
    refuses 1 'count more than 16777216 items' jarpack -o a.jar < <(
        { echo 'class A' && printf 'method f%d ()V\ncode stack 0 locals 1\nlabel L1000000\n' {1..20}; } | stream
    )
    refuses 1 'options must come before' jarpack -o a.jar < <(
        { printing_class A a && echo 'option X flag -x boolean'; } | stream
    )
}

@test "vselect keeps the classes and methods that match" {
    names() {
        vselect "$@" <"$FEATURES.records" | awk '$1 == "class" || $1 == "method" { printf "%s ", $2 }'
    }
    assert_equal "$(names Features.loops)" 'Features loops '
    assert_equal "$(names 'main([Ljava/lang/String;)V' Use)" 'Features main Use '
    assert_equal "$(names '*$Col*.value*')" 'Features$Colour values valueOf '
    assert_equal "$(names -v 'Features*')" 'Use '
    refuses 1 'loop: no class or method' vselect loop <"$FEATURES.records"
    refuses 2 'no pattern' vselect </dev/null
}

@test "the tutorial's class prints what the page says" {
    sed -n '/^vlift-records 1$/,/^end$/p' "$ROOT/docs/line-format.md" | jarpack --main Countdown -o countdown.jar
    assert_equal "$(quick_java -jar countdown.jar)" $'3\n2\n1'
}
