// A formula in clause form, over variables of which only some stand for options.
#ifndef VLIFT_FORMULA_CNF_H
#define VLIFT_FORMULA_CNF_H

#include "formula/space.h"

enum { CNF_MAX_VARIABLES = 100000, CNF_MAX_CLAUSE = 20000 };

typedef VEC(int) Clause; // variable numbers, negative when negated

typedef struct {
    bool is_option; // else it is projected away
    int option, value;
} CnfVariable;

typedef struct {
    Arena *arena;
    VEC(CnfVariable) variables; // by number; the first is unused
    VEC(Clause) clauses;
} Cnf;

// Whether text with Unix line ends is DIMACS rather than formulas.
bool dimacs_recognise(const char *text);
// Reads it, and overwrites it.
Cnf dimacs_parse(Arena *arena, char *text, const char *name);

// The configurations for which the other variables have values that satisfy every clause.
BDD cnf_project(const Cnf *cnf);

#endif
