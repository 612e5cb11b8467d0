// Builds clauses from named features, groups and operators, for the readers of feature models.
#ifndef VLIFT_FORMULA_CLAUSES_H
#define VLIFT_FORMULA_CLAUSES_H

#include "base/map.h"
#include "formula/cnf.h"

enum { MODEL_MAX_DEPTH = 500, GROUP_UNLIMITED = CNF_MAX_VARIABLES };

typedef struct {
    Cnf cnf;
    Map features;
    const char *name; // of the file
    int line;         // that is being read
    int truth;        // a variable that always holds
} FeatureModel;

FeatureModel features_open(Arena *arena, const char *name);
// "model.uvl:12".
const char *features_place(const FeatureModel *model);

// Features and formulas are literals: a variable's number, negative when negated.

// The feature needs its parent. Without a parent (0) it is the root, which always holds.
int feature_declare(FeatureModel *model, const char *name, int parent);
// Dies if the model has none of this name.
int feature_named(const FeatureModel *model, const char *name);
// Where the option has this value.
int feature_for_value(FeatureModel *model, int option, const char *value);
// With the parent, so many of the members hold.
void features_group(FeatureModel *model, int parent, const Clause *members, int least, int most);

int features_and(FeatureModel *model, int a, int b);
int features_or(FeatureModel *model, int a, int b);
int features_same(FeatureModel *model, int a, int b);
// Where at least so many of the members hold.
int features_at_least(FeatureModel *model, const Clause *members, int count);
void features_require(FeatureModel *model, int literal);

#endif
