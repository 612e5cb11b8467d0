// A formula in clause form, over variables of which only some stand for options.
#ifndef VLIFT_FORMULA_CNF_H
#define VLIFT_FORMULA_CNF_H

#include "formula/space.h"

enum { CNF_MAX_VARIABLES = 1000000, CNF_MAX_CLAUSE = 20000 };

typedef VEC(int) Clause; // variable numbers, negative when negated

typedef struct {
    bool is_option;    // else it is projected away
    int option, value; // a value that the option does not take in this job is -1, and never holds
    bool has_values;   // a feature that is named after an option which is no boolean
} CnfVariable;

typedef struct {
    Arena *arena;
    VEC(CnfVariable) variables; // by number; the first is unused
    VEC(Clause) clauses;
    double deadline; // in seconds of processor time
} Cnf;

// What NAME, NAME=VALUE or NAME==VALUE stands for. It warns of a near miss.
CnfVariable cnf_meaning_of(char *name, const char *where);

// The readers of the three formats take text with Unix line ends, which they may overwrite.
bool dimacs_recognise(const char *text);
Cnf dimacs_parse(Arena *arena, char *text, const char *name);
bool uvl_recognise(const char *text);
Cnf uvl_parse(Arena *arena, char *text, const char *name);
Cnf featureide_parse(Arena *arena, const char *text, const char *name);

// Two ways to the configurations for which the other variables have values that satisfy every clause. The
// first suits many options, the second tangled models. Past the deadline they die with CNF_OVERDUE.
BDD cnf_eliminate(const Cnf *cnf);
BDD cnf_solve(const Cnf *cnf);

#define CNF_OVERDUE "the time is up"
void cnf_allow_seconds(Cnf *cnf, int seconds);
bool cnf_is_overdue(const Cnf *cnf);

// Where a literal of a variable that stands for an option holds.
BDD cnf_option_literal(const Cnf *cnf, int literal);

#endif
