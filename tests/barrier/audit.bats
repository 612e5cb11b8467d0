#!/usr/bin/env bats
# vclaims and vaudit, on a small library with true and false claims. `make audit` checks the built-in table.

load ../helpers

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    cat >Kit.java <<'END'
package kit;
import java.util.*;
import java.util.function.*;
public class Kit {
    static int count;
    static final List<int[]> KEPT = List.of(new int[1]);
    public static int sum(int[] all) { int sum = 0; for (int each : all) sum += each; return sum; }
    public static int fill(int[] all) { return store(all); }
    private static int store(int[] all) { return all[0] = 1; }
    public static int counted() { return ++count; }
    public static int[] same(int[] given) { return given; }
    public static int first(int[] all) { return all[0]; }
    public static int[] shared() { return KEPT.get(0); }
    public static boolean empties(List<Object> all) { return all.removeAll(List.copyOf(all)); }
    public static boolean clearsFlag() { return Thread.interrupted(); }
    public static int size(List<Object> all) { return all.size(); }
    public static native int outside();
    public static class Point { final int x = 1; }
    public static class Counter { int count; public int next() { return count++; } }
}
END
    compile classes Kit.java
    cat >table <<'END'
vlift-barrier 1
pure kit.Kit: sum fill counted shared empties clearsFlag size outside misspelt
makes kit.Kit: same
always kit.Kit: first
value kit.Kit$Point kit.Kit$Counter
END
}

verdict_on() {
    awk -F '\t' -v class="$1" -v method="$2" '{ sub(/\(.*/, "", $4) } $3 == class && $4 == method { print $1 ": " $5 }' claims
}

@test "vclaims proves and refutes claims from bytecode" {
    vclaims --barrier "$BATS_FILE_TMPDIR/table" "$BATS_FILE_TMPDIR/classes" >claims
    assert_equal "$(verdict_on kit/Kit sum)" 'proved: '
    assert_equal "$(verdict_on kit/Kit fill)" 'failed: changes an operand through kit/Kit.store'
    assert_equal "$(verdict_on kit/Kit counted)" 'failed: assigns kit/Kit.count'
    assert_equal "$(verdict_on kit/Kit same)" 'failed: may give back an operand, or part of one'
    assert_equal "$(verdict_on kit/Kit first)" 'failed: reads the state of an operand'
    assert_equal "$(verdict_on kit/Kit outside)" 'open: is native'
    assert_equal "$(verdict_on 'kit/Kit$Point' '')" 'proved: '
    assert_equal "$(verdict_on 'kit/Kit$Counter' '')" 'failed: next changes the field count'
    assert_equal "$(verdict_on kit/Kit.misspelt '')" 'idle: names nothing'
}

@test "vaudit finds by calling what bytecode leaves open, and passes over accepted findings" {
    printf 'It only counts.\n  kit/Kit.counted: *kit/Kit.{count,other}\n' >accepted
    run -1 vaudit --barrier "$BATS_FILE_TMPDIR/table" -cp "$BATS_FILE_TMPDIR/classes" --accept accepted
    assert_contains "$output" 'kit/Kit.shared()[I: is pure, but when called, gives the same int[] twice'
    assert_contains "$output" 'kit/Kit.empties(Ljava/util/List;)Z: is pure, but when called, changes '
    assert_contains "$output" 'kit/Kit.clearsFlag()Z: is pure, but when called, changes the interrupt flag'
    assert_contains "$output" 'kit/Kit.outside()I: is pure, but is never called'
    refute_contains "$output" kit/Kit.counted
    refute_contains "$output" kit/Kit.size
    refute_contains "$output" kit/Kit.sum
}

@test "bad usage and missing inputs" {
    refuses 2 'no input' vclaims
    refuses 1 'missing' vclaims missing
    refuses 2 'missing: cannot be read' vaudit -cp missing
    refuses 2 'takes only flags' vaudit table
}
