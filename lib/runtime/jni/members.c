// Sets of configurations as bits, for runs with few of them: to and from BDDs.
#include <string.h>

#include "runtime/jni/jni_support.h"

enum { WORD_BITS = 64 };

// The value of each BDD variable, for each configuration that the run started with, in lexical order.
static VEC(const bool *) listed;

static void list(Arena *arena, BDD set, int variable, bool *values) {
    if (set == bddfalse)
        return;
    if (variable == bdd_varnum()) {
        *PUSH(arena, listed) = memcpy(NEW_ARRAY(arena, bool, variable), values, (size_t)variable);
        return;
    }
    bool tested = set != bddtrue && bdd_var(set) == variable;
    values[variable] = false;
    list(arena, tested ? bdd_low(set) : set, variable + 1, values);
    values[variable] = true;
    list(arena, tested ? bdd_high(set) : set, variable + 1, values);
}

NATIVE(jint, listConfigurations, jint most) {
    static Arena arena;
    if (set_magnitude(live_set()) <= most)
        list(&arena, live_set(), 0, NEW_ARRAY(&arena, bool, bdd_varnum()));
    return (listed.count + WORD_BITS - 1) / WORD_BITS;
}

static bool holds_in(BDD set, const bool *values) {
    while (set != bddtrue && set != bddfalse)
        set = values[bdd_var(set)] ? bdd_high(set) : bdd_low(set);
    return set == bddtrue;
}

// The listed configurations from `first` to before `end` agree on all earlier variables. Gives the first
// that has this one set.
static int first_with(int variable, int first, int end) {
    while (first < end) {
        int middle = first + (end - first) / 2;
        if (listed.at[middle][variable])
            end = middle;
        else
            first = middle + 1;
    }
    return first;
}

// Configurations share the walk as far as they agree, which counts where each has one of many options on.
static void mark(uint64_t *bits, BDD set, int first, int end, int variable) {
    for (; end - first > 1 && set != bddtrue && set != bddfalse; variable++) {
        int middle = first_with(variable, first, end);
        bool tested = bdd_var(set) == variable;
        mark(bits, tested ? bdd_high(set) : set, middle, end, variable + 1);
        set = tested ? bdd_low(set) : set;
        end = middle;
    }
    for (int i = first; i < end; i++)
        if (holds_in(set, listed.at[i]))
            bits[i / WORD_BITS] |= (uint64_t)1 << (i % WORD_BITS);
}

// For bddtrue, the live set. Any other context may get members that are not live, which Bitsets drops.
NATIVE(void, members, jint node, jlongArray array) {
    uint64_t *bits = (*env)->GetPrimitiveArrayCritical(env, array, NULL);
    mark(bits, node == bddtrue ? live_set() : node, 0, listed.count, 0);
    (*env)->ReleasePrimitiveArrayCritical(env, array, bits, 0);
}

// The listed configurations from `first` to before `end` agree on all earlier variables. What the BDD says of
// configurations that are not listed is whatever keeps it small.
static BDD build(const uint64_t *bits, int first, int end, int variable) {
    if (end - first == 1)
        return bits[first / WORD_BITS] >> (first % WORD_BITS) & 1 ? bddtrue : bddfalse;
    int middle = first_with(variable, first, end);
    if (middle == first || middle == end)
        return build(bits, first, end, variable + 1);
    BDD low = build(bits, first, middle, variable + 1);
    BDD high = build(bits, middle, end, variable + 1);
    if (low == high) {
        bdd_delref(high);
        return low;
    }
    BDD both = bdd_addref(bdd_ite(bdd_ithvar(variable), high, low));
    bdd_delref(low);
    bdd_delref(high);
    return both;
}

NATIVE(jint, fromMembers, jlongArray array) {
    jlong *bits = (*env)->GetLongArrayElements(env, array, NULL);
    BDD set = build((const uint64_t *)bits, 0, listed.count, 0);
    (*env)->ReleaseLongArrayElements(env, array, bits, JNI_ABORT);
    return set;
}
