#!/usr/bin/env bats
# The barrier table and the collection models, in full, on each JDK that the table names.
load ../helpers
load ../programs/check

CLASSES=(ArrayList LinkedList Stream.toList ArrayDeque LinkedQueue HashSet LinkedHashSet TreeSet HashMap LinkedHashMap
    TreeMap WeakHashMap Hashtable ConcurrentHashMap)

@test "the built-in table passes the audit, and the models Guava's tests" {
    vaudit
    "$ROOT/tests/programs/testlib/run" "${CLASSES[@]}"
}

@test "and so they do on the newest JDK" {
    use_newest_jdk
    vaudit
    "$ROOT/tests/programs/testlib/run" "${CLASSES[@]}"
}

@test "programs aimed at the JDK's hidden state and at early initialisers give right answers" {
    compile "$BATS_FILE_TMPDIR/probes" "$PROGRAMS"/probes/*.java "$PROGRAMS/Conditional.java" 2>/dev/null
    SAMPLE=4 check_folder probes
}
