// Projects clauses onto the options by asking a SAT solver about one undecided configuration after another.
// Each answer decides many: a solution, all that its other variables suit; a refutation, all that share the
// values which it needed.
#include <picosat/picosat.h>
#include <stdlib.h>

#include "base/attempt.h"
#include "formula/cnf.h"

typedef struct {
    const Cnf *cnf;
    PicoSAT *solver;
    VEC(int) asked;              // the variables that stand for options
    VEC(const Clause *) touched; // the clauses that have one
    BDD valid;
} Search;

static void load(Search *search) {
    const Cnf *cnf = search->cnf;
    picosat_adjust(search->solver, cnf->variables.count);
    for (int number = 1; number < cnf->variables.count; number++)
        if (cnf->variables.at[number].is_option)
            *PUSH(cnf->arena, search->asked) = number;
    EACH (clause, cnf->clauses) {
        bool has_option = false;
        EACH (literal, *clause) {
            picosat_add(search->solver, *literal);
            has_option |= cnf->variables.at[abs(*literal)].is_option;
        }
        picosat_add(search->solver, 0);
        if (has_option)
            *PUSH(cnf->arena, search->touched) = clause;
    }
}

static BDD suited_by_solution(const Search *search) {
    const Cnf *cnf = search->cnf;
    BDD suited = space_all();
    EACH (clause, search->touched) {
        bool holds = false;
        EACH (literal, **clause)
            holds = holds || (!cnf->variables.at[abs(*literal)].is_option &&
                              picosat_deref(search->solver, *literal) > 0);
        if (holds)
            continue;
        BDD any = bddfalse;
        EACH (literal, **clause)
            if (cnf->variables.at[abs(*literal)].is_option)
                set_absorb(&any, bddop_or, cnf_option_literal(cnf, *literal));
        set_absorb(&suited, bddop_and, any);
    }
    return suited;
}

static BDD refuted(const Search *search) {
    BDD set = bddtrue;
    for (const int *literal = picosat_failed_assumptions(search->solver); *literal; literal++)
        set_absorb(&set, bddop_and, cnf_option_literal(search->cnf, *literal));
    return set;
}

static int is_overdue(void *cnf) {
    return cnf_is_overdue(cnf);
}

static void decide_all(void *argument) {
    Search *search = argument;
    const Cnf *cnf = search->cnf;
    int *values = NEW_ARRAY(cnf->arena, int, space_options()->count);
    load(search);
    for (BDD undecided = space_all(); undecided != bddfalse;) {
        space_pick_values(undecided, values);
        EACH (number, search->asked) {
            const CnfVariable *meaning = &cnf->variables.at[*number];
            picosat_assume(search->solver, values[meaning->option] == meaning->value ? *number : -*number);
        }
        int answer = picosat_sat(search->solver, -1);
        if (answer == PICOSAT_UNKNOWN || cnf_is_overdue(cnf))
            die(CNF_OVERDUE);
        BDD decided = answer == PICOSAT_SATISFIABLE ? suited_by_solution(search) : refuted(search);
        if (answer == PICOSAT_SATISFIABLE)
            set_update(&search->valid, bddop_or, decided);
        set_absorb(&undecided, bddop_diff, decided);
    }
}

BDD cnf_solve(const Cnf *cnf) {
    Search search = {cnf, picosat_init(), .valid = bddfalse};
    picosat_set_interrupt(search.solver, (void *)cnf, is_overdue);
    bool is_done = attempt(decide_all, &search);
    picosat_reset(search.solver);
    if (!is_done)
        die_again(NULL);
    return search.valid;
}
