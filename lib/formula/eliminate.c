// Projects clauses onto the options. Unit propagation settles what it can; then the other variables are
// quantified away one at a time, each from only the constraints that mention it, the least entangled first.
// So a model of thousands of features is never built whole.
#include "formula/cnf.h"

#include <stdlib.h>

#include "base/map.h"

typedef VEC(int) Numbers;

typedef struct {
    BDD set;
    Numbers helpers; // the variables in it that are no option
    int width;       // how many BDD variables it tests
    bool merged;
} Constraint;

typedef struct {
    Numbers clauses, constraints; // those that mention it
    int value;                    // 1 or -1 once it is settled
    int scratch;                  // its BDD variable, when it is no option
    long weight;                  // the widths of its constraints, added up
    bool eliminated;
} Variable;

typedef struct {
    long weight;
    int variable;
} Candidate;

typedef struct {
    const Cnf *cnf;
    Arena *arena;
    Variable *variables;
    int first_scratch;
    Numbers by_scratch; // the variable behind each scratch BDD variable
    VEC(Constraint) constraints;
    VEC(Candidate) heap; // lightest first; an entry whose weight is out of date is skipped
} Projection;

static int truth_of(const Projection *projection, int literal) {
    int value = projection->variables[abs(literal)].value;
    return literal < 0 ? -value : value;
}

// Settles the clause's last open literal, if it has just one and no true one.
static void settle_unit(Projection *projection, const Clause *clause, Numbers *settled) {
    int open = 0;
    EACH (literal, *clause) {
        int truth = truth_of(projection, *literal);
        if (truth > 0 || (truth == 0 && open && open != *literal))
            return;
        if (truth == 0)
            open = *literal;
    }
    if (open) {
        projection->variables[abs(open)].value = open > 0 ? 1 : -1;
        *PUSH(projection->arena, *settled) = abs(open);
    }
}

static void propagate_units(Projection *projection) {
    const Cnf *cnf = projection->cnf;
    Numbers settled = {0};
    for (int i = 0; i < cnf->clauses.count; i++) {
        EACH (literal, cnf->clauses.at[i])
            *PUSH(projection->arena, projection->variables[abs(*literal)].clauses) = i;
        settle_unit(projection, &cnf->clauses.at[i], &settled);
    }
    for (int i = 0; i < settled.count; i++)
        EACH (index, projection->variables[settled.at[i]].clauses)
            settle_unit(projection, &cnf->clauses.at[*index], &settled);
}

static void assign_scratch_variables(Projection *projection) {
    projection->first_scratch = space_first_variable(space_options()->count);
    for (int number = 1; number < projection->cnf->variables.count; number++) {
        Variable *variable = &projection->variables[number];
        if (!projection->cnf->variables.at[number].is_option && !variable->value && variable->clauses.count) {
            variable->scratch = projection->first_scratch + projection->by_scratch.count;
            *PUSH(projection->arena, projection->by_scratch) = number;
        }
    }
    space_need_variables(projection->first_scratch + projection->by_scratch.count);
}

static BDD literal_set(const Projection *projection, int literal) {
    if (projection->cnf->variables.at[abs(literal)].is_option)
        return cnf_option_literal(projection->cnf, literal);
    int scratch = projection->variables[abs(literal)].scratch;
    return literal < 0 ? bdd_nithvar(scratch) : bdd_ithvar(scratch);
}

static void reweigh(Projection *projection, int number, int change) {
    Candidate entry = {projection->variables[number].weight += change, number};
    int at = projection->heap.count;
    (void)PUSH(projection->arena, projection->heap);
    Candidate *heap = projection->heap.at;
    for (; at > 0 && heap[(at - 1) / 2].weight > entry.weight; at = (at - 1) / 2)
        heap[at] = heap[(at - 1) / 2];
    heap[at] = entry;
}

static Candidate pop_lightest(Projection *projection) {
    Candidate *heap = projection->heap.at, top = heap[0], last = heap[--projection->heap.count];
    int at = 0;
    for (int child; (child = 2 * at + 1) < projection->heap.count; at = child) {
        child += child + 1 < projection->heap.count && heap[child + 1].weight < heap[child].weight;
        if (heap[child].weight >= last.weight)
            break;
        heap[at] = heap[child];
    }
    heap[at] = last;
    return top;
}

static bool first_sight(Map *seen, int key) {
    return map_enter_bytes(seen, &key, sizeof key)->number++ == 0;
}

// `seen` holds nodes as they are, and variables as negative numbers.
static void find_variables(Projection *projection, Constraint *constraint, BDD node, Map *seen) {
    for (; node != bddtrue && node != bddfalse && first_sight(seen, node); node = bdd_low(node)) {
        int variable = bdd_var(node), scratch = variable - projection->first_scratch;
        if (first_sight(seen, -1 - variable)) {
            constraint->width++;
            if (scratch >= 0 && scratch < projection->by_scratch.count)
                *PUSH(projection->arena, constraint->helpers) = projection->by_scratch.at[scratch];
        }
        find_variables(projection, constraint, bdd_high(node), seen);
    }
}

// Takes over the reference to `set`.
static void add_constraint(Projection *projection, BDD set) {
    Arena scratch = {0};
    Constraint constraint = {.set = set};
    find_variables(projection, &constraint, set, &(Map){.arena = &scratch});
    arena_free(&scratch);
    EACH (number, constraint.helpers) {
        *PUSH(projection->arena, projection->variables[*number].constraints) = projection->constraints.count;
        reweigh(projection, *number, constraint.width);
    }
    *PUSH(projection->arena, projection->constraints) = constraint;
}

// Combines sets as a balanced tree, which keeps the intermediate ones small, and releases them.
static BDD combine(const BDD *sets, int count, int operation) {
    if (count < 2)
        return count ? sets[0] : operation == bddop_and ? bddtrue : bddfalse;
    BDD set = combine(sets, count / 2, operation);
    set_absorb(&set, operation, combine(sets + count / 2, count - count / 2, operation));
    return set;
}

static void add_clause(Projection *projection, const Clause *clause) {
    EACH (literal, *clause)
        if (truth_of(projection, *literal) > 0)
            return;
    BDD *open = NEW_ARRAY(projection->arena, BDD, clause->count);
    int count = 0;
    EACH (literal, *clause)
        if (!truth_of(projection, *literal))
            open[count++] = literal_set(projection, *literal);
    add_constraint(projection, combine(open, count, bddop_or));
}

static void eliminate(Projection *projection, Variable *variable) {
    variable->eliminated = true;
    BDD *sets = NEW_ARRAY(projection->arena, BDD, variable->constraints.count);
    int count = 0;
    EACH (index, variable->constraints) {
        Constraint *constraint = &projection->constraints.at[*index];
        if (constraint->merged)
            continue;
        constraint->merged = true;
        sets[count++] = constraint->set;
        EACH (number, constraint->helpers)
            reweigh(projection, *number, -constraint->width);
    }
    BDD all = combine(sets, count, bddop_and);
    BDD projected = bdd_addref(bdd_exist(all, bdd_ithvar(variable->scratch)));
    bdd_delref(all);
    add_constraint(projection, projected);
}

static int by_top_option(const void *a, const void *b) {
    return space_top_option(*(const BDD *)a) - space_top_option(*(const BDD *)b);
}

BDD cnf_eliminate(const Cnf *cnf) {
    Projection projection = {.cnf = cnf, .arena = cnf->arena};
    projection.variables = NEW_ARRAY(cnf->arena, Variable, cnf->variables.count);
    propagate_units(&projection);
    assign_scratch_variables(&projection);
    for (int number = 1; number < cnf->variables.count; number++)
        if (cnf->variables.at[number].is_option && projection.variables[number].value)
            add_constraint(&projection,
                           literal_set(&projection, number * projection.variables[number].value));
    EACH (clause, cnf->clauses)
        add_clause(&projection, clause);
    while (projection.heap.count) {
        if (cnf_is_overdue(cnf))
            die(CNF_OVERDUE);
        Candidate next = pop_lightest(&projection);
        Variable *variable = &projection.variables[next.variable];
        if (!variable->eliminated && variable->weight == next.weight)
            eliminate(&projection, variable);
    }
    VEC(BDD) rest = {0};
    *PUSH(cnf->arena, rest) = space_all();
    EACH (constraint, projection.constraints)
        if (!constraint->merged)
            *PUSH(cnf->arena, rest) = constraint->set;
    qsort(rest.at, (size_t)rest.count, sizeof *rest.at, by_top_option);
    return combine(rest.at, rest.count, bddop_and);
}
