#!/usr/bin/env bats
# Feature models and formulas, as tools export them and as people type them.

load ../helpers
load scripts

DIMACS=$'c 1 Root\nc 2 A\nc 3 B\nc 4 C\np cnf 5 5\n1 0\n-2 5 0\n-5 3 0\n-1 -3 -4 0\n2 3 4 0\n'

# The configurations that the file `model` allows, on one line.
allowed() {
    report r "options ${1-A B C}" 'model-file model' 'run true' && vshow --configs r | paste -sd' '
}

allows() {
    run -0 --separate-stderr allowed "${@:2}"
    assert_equal "$output|$stderr" "$1|"
}

# rejects TEXT MESSAGE-PART
rejects() {
    printf '%b' "$1" >model
    refuses 1 "$2" allowed
}

@test "DIMACS counts over options only" {
    printf '%s' "$DIMACS" >model
    allows "C B A,B"
    allows " B A,B" "A B"
}

@test "DIMACS in any encoding and with any line ends" {
    local encoding
    for encoding in UTF-16 UTF-16LE UTF-16BE UTF-32; do
        printf '%s' "${DIMACS//$'\n'/$'\r\n'}" | iconv -t "$encoding" >model
        allows "C B A,B"
    done
    printf '\xef\xbb\xbf%s' "${DIMACS//$'\n'/$'\r'}" >model
    allows "C B A,B"
}

@test "DIMACS as exporters write it" {
    printf '%s\n' 'c made by a tool' 'c 1$ Root' 'c 2 A bool' 'p  cnf 5 5 ' '1 0 -2' '' '5 0' $'\t-5 3 0' 'c 3$ B' \
        '-1 -3 -4 0 2 3 4 0' 'c 4 "C"' 'c 3 A is what this sentence is about' '%' '0' >model
    allows "C B A,B"
    printf 'c 1 A\np cnf 1 0\n' >model
    allows " A" A
}

@test "DIMACS variables can stand for values" {
    printf 'c 1 A\nc 2 L=2\nc 3 L=9\np cnf 3 1\n-1 2 3 0\n' >model
    allows "L=1 L=2 L=3 A,L=2" "A L=1,2,3"
}

@test "a header that disagrees gets both numbers, and no clause is dropped" {
    printf '%s' "${DIMACS/5 5/3 2}" >model
    run -0 --separate-stderr allowed
    assert_equal "$output" "C B A,B"
    assert_contains "$stderr" "model:5: the header says 2 clauses, but there are 5"
    assert_contains "$stderr" "model:5: the header says 3 variables, but the clauses use 5"
}

@test "DIMACS that is probably not meant gets a warning" {
    printf 'c 1 a\np cnf 1 1\n1' >model
    run -0 --separate-stderr allowed A
    assert_contains "$stderr" "model:1: a is not taken for the option A"
    assert_contains "$stderr" "the last clause does not end with 0"
    assert_contains "$stderr" "the model rules nothing out"
}

@test "one formula a line" {
    printf '%s\n' '# what needs what' 'A -> B  // always' '' 'not (B and C)' 'A || B || C' >model
    allows "C B A,B"
    printf '%s\n' 'A <=> L != 1' 'L="2" | L=1' >model
    allows "L=1 A,L=2" "A L=1,2,3"
}

@test "a model that is malformed or allows nothing is refused" {
    rejects 'A\nB &\n' "model:2: expected an option at the end of 'B &'"
    rejects 'A B\n' "model:1: expected an operator (&, |, -> or <->) at column 3"
    rejects '(A\n' "expected an operator or ')'"
    rejects 'AA\n' "model:1: no option is named AA; the nearest: A"
    rejects 'A\nA -> B\n!B\n' "model:3: with this line, the model allows no configuration"
    rejects 'c 1 A\np cnf 1 2\n1 0\n-1 0\n' "model: the model allows no configuration"
    rejects 'p cnf 2 1\n1 x 0\n' "model:2: expected a variable's number, not 'x 0'"
    rejects 'p cnf 2\n' "model:1: the header should read"
    rejects 'c 1 A\nc 1 B\n' "model:2: variable 1 is named twice, after A and B"
    rejects 'p cnf 1 1\n%\n1 0\n' "model:2: '%' closes the model, but more follows it"
    rejects '' "the model is empty"
    rejects 'A & Gr\xf6sse\n' "model:1: this line is not UTF-8"
    printf 'c 1 Gr\xf6sse\n1 0\n' >model
    refuses 1 "model:1: this name is not UTF-8" allowed Grösse
    rejects '<?xml version="1.0"?>\n<featureModel/>' "export it as DIMACS"
    rejects 'PK\3\4\0\0' "binary data"
}

@test "input past a limit is refused" {
    rejects 'p cnf 1 1\n99999999999999999999 0\n' "above the limit of 1000000"
    rejects "$(printf '(%.0s' {1..600})A" "nested more than 500 deep"
    local i
    for i in {0..39}; do echo "F$i <-> F$((i + 40))"; done >model
    refuses 1 "the model is too large: it needs more than 500000 BDD nodes" allowed "$(echo F{0..79})"
}

@test "a tree of 20000 features is projected onto a few options" {
    awk 'BEGIN {
        print "c 19999 A\nc 9999 B\nc 12345 C\np cnf 20000 20001\n1 0\n-4999 -6172 0"
        for (i = 2; i <= 20000; i++) print -i, int(i / 2), 0
    }' >model
    allows " C B A,B"
}

@test "UVL with comments, attributes, bounds and an option with values" {
    cat >model <<'UVL'
namespace Shop
include
    Boolean.group-cardinality
features /* the
tree */
    Boolean Root {abstract, note 'a } b', size {of 3},
                  empty ''}
        [2..*] // at least two
            A
            "B"
            C
        mandatory
            L
                alternative
                    low
                    high
constraints
    high => (!A
        | !B)
    C <=> L != 'low'
UVL
    allows "B,C,L=high A,C,L=high A,B,L=low" "A B C L=low,high,odd"
    sed -i 's/\[2..\*\]/[1]/; /^constraints/,$d' model
    allows "C B A"
}

@test "FeatureIDE's XML in any encoding" {
    local xml='<?xml version="1.0" encoding="@"?><featureModel><struct><and name="Größe"><description>x</description>
        <or name="A" mandatory="true"><feature name="B"/><feature name="C"/></or></and></struct><constraints>
        <rule><atmost1><var> B </var><var>C</var></atmost1></rule></constraints></featureModel>' encoding
    for encoding in UTF-8 UTF-16 windows-1252; do
        iconv -f UTF-8 -t "$encoding" <<<"${xml/@/$encoding}" >model
        allows "A,C A,B"
    done
}

@test "a tree that is malformed, or needs what is not read, is refused" {
    rejects 'features\n A\n  B\n' "model:3: expected mandatory, optional, or, alternative or [N..M], not 'B'"
    rejects 'features\n A\n  or\n   A\n' "model:4: a second feature is named A"
    rejects 'features\n A\nconstraints\n A => Z\n' "model:4: the model has no feature named Z"
    rejects 'features\n A\nconstraints\n A > 3\n' "model:4: expected a boolean operator"
    rejects 'features\n A {constraint !A}\n' "model:2: a constraint among attributes"
    rejects 'imports\n other\nfeatures\n A\n' "model:1: imports are not read"
    rejects '<featureModel>\n<struct></featureModel>' "model:2: malformed XML: mismatched tag"
    rejects '<m><struct>\n<xor name="A"/></struct></m>' "model:2: expected <and>, <or>, <alt> or <feature>"
}

@test "a model that misses most options names them, and NAME==VALUE is a value" {
    printf 'c 1 L==2\np cnf 1 1\n1 0\n' >model
    run -0 --separate-stderr allowed "A B L=1,2"
    assert_equal "$output" "L=2 B,L=2 A,L=2 A,B,L=2"
    assert_contains "$stderr" "warning: the model does not mention 2 of 3 options, so they are free: A, B"
}
