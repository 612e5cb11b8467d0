// The live set, and the operations on contexts. A context is kept cofactored by the live set, which makes it
// canonical there and commutes with the operations, so only new formulas need it done.
#include "runtime/jni/jni_support.h"

static BDD live, lead, starting_lead;

BDD live_set(void) {
    return live;
}

BDD live_lead(void) {
    return lead;
}

void live_start(BDD planned, BDD planned_lead) {
    live = bdd_addref(planned);
    lead = bdd_addref(planned_lead);
    starting_lead = planned_lead;
}

void live_update(int operation, BDD set) {
    set_update(&live, operation, set);
    if (live != bddfalse && !sets_meet(live, lead)) {
        bdd_delref(lead);
        lead = space_pick(live);
    }
}

NATIVE(jint, apply, jint operation, jint left, jint right) {
    static const int operations[] = {bddop_and, bddop_or, bddop_diff};
    // Past the limit on nodes; the caller knows the place.
    jmp_buf trap;
    volatile BDD result = -1;
    jmp_buf *outer = diag_set_trap(&trap);
    if (!setjmp(trap))
        result = bdd_apply(left, right, operations[operation]);
    diag_set_trap(outer);
    return result;
}

NATIVE(jint, cofactor, jint node) {
    return live == bddfalse ? bddfalse : bdd_constrain(node, live);
}

NATIVE(jint, simplify, jint node, jint domain) {
    BDD simpler = bdd_addref(bdd_simplify(node, domain));
    BDD context = bdd_constrain(simpler, live);
    bdd_delref(simpler);
    return context;
}

NATIVE(void, retain, jint node) {
    bdd_addref(node);
}

NATIVE(void, release, jint node) {
    bdd_delref(node);
}

NATIVE(jint, nodesInUse) {
    return bdd_getnodenum();
}

NATIVE(jint, collectNodes) {
    bdd_gbc();
    return bdd_getnodenum();
}

NATIVE(jint, optionIs, jint option, jint value) {
    BDD set = space_option_is(option, value);
    BDD context = bdd_constrain(set, live);
    bdd_delref(set);
    return context;
}

NATIVE(jboolean, hasLead, jint node) {
    return sets_meet(node, lead);
}

NATIVE(jint, startingValue, jint option) {
    return space_value_in(starting_lead, option);
}

NATIVE(jdouble, count, jint node) {
    BDD set = set_apply(node, bddop_and, live);
    double count = set_magnitude(set);
    bdd_delref(set);
    return count;
}
