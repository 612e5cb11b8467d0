// Each operator gets a variable of its own, which is projected away like a feature that is no option.
#include "formula/clauses.h"

#include <stdlib.h>

#include "formula/names.h"

const char *features_place(const FeatureModel *model) {
    return arena_printf(model->cnf.arena, "%s:%d", model->name, model->line);
}

static int new_variable(FeatureModel *model, CnfVariable meaning) {
    if (model->cnf.variables.count > CNF_MAX_VARIABLES)
        die("%s: the model needs more variables than the limit of %d", features_place(model),
            CNF_MAX_VARIABLES);
    *PUSH(model->cnf.arena, model->cnf.variables) = meaning;
    return model->cnf.variables.count - 1;
}

// A literal that is 0 is left out.
static void add_clause(FeatureModel *model, int a, int b, int c) {
    const int literals[] = {a, b, c};
    Clause *clause = PUSH(model->cnf.arena, model->cnf.clauses);
    for (int i = 0; i < LENGTH(literals); i++)
        if (literals[i])
            *PUSH(model->cnf.arena, *clause) = literals[i];
}

void features_require(FeatureModel *model, int literal) {
    add_clause(model, literal, 0, 0);
}

FeatureModel features_open(Arena *arena, const char *name) {
    FeatureModel model = {{.arena = arena}, {.arena = arena}, name, .line = 1};
    new_variable(&model, (CnfVariable){0});
    model.truth = new_variable(&model, (CnfVariable){0});
    features_require(&model, model.truth);
    return model;
}

int feature_for_value(FeatureModel *model, int option, const char *value) {
    return new_variable(model, (CnfVariable){.is_option = true, option, value_find(option, value)});
}

// An option with values is a feature that is no option itself; the features under it may be its values.
static CnfVariable meaning_under(const FeatureModel *model, const char *name, const CnfVariable *parent) {
    int option = option_find(name);
    if (option >= 0 && value_find(option, "true") < 0)
        return (CnfVariable){.option = option, .has_values = true};
    if (option < 0 && parent->has_values && value_find(parent->option, name) >= 0)
        return (CnfVariable){.is_option = true, parent->option, value_find(parent->option, name)};
    return cnf_meaning_of(arena_strdup(model->cnf.arena, name), features_place(model));
}

int feature_declare(FeatureModel *model, const char *name, int parent) {
    if (map_find(&model->features, name))
        die("%s: a second feature is named %.200s", features_place(model), name);
    int feature = new_variable(model, meaning_under(model, name, &model->cnf.variables.at[parent]));
    map_enter(&model->features, name)->number = feature;
    add_clause(model, parent ? -feature : feature, parent, 0);
    return feature;
}

int feature_named(const FeatureModel *model, const char *name) {
    const MapEntry *entry = map_find(&model->features, name);
    if (!entry)
        die("%s: the model has no feature named %.200s", features_place(model), name);
    return (int)entry->number;
}

int features_and(FeatureModel *model, int a, int b) {
    if (a == model->truth || b == -model->truth)
        return b;
    if (b == model->truth || a == -model->truth)
        return a;
    int both = new_variable(model, (CnfVariable){0});
    add_clause(model, -both, a, 0);
    add_clause(model, -both, b, 0);
    add_clause(model, both, -a, -b);
    return both;
}

int features_or(FeatureModel *model, int a, int b) {
    return -features_and(model, -a, -b);
}

int features_same(FeatureModel *model, int a, int b) {
    int both = features_and(model, a, b);
    return features_or(model, both, features_and(model, -a, -b));
}

// A sequential counter: reached[n] says that n of the members so far hold.
int features_at_least(FeatureModel *model, const Clause *members, int count) {
    if (count > members->count)
        return -model->truth;
    int *reached = NEW_ARRAY(model->cnf.arena, int, count + 1);
    for (int n = 0; n <= count; n++)
        reached[n] = n ? -model->truth : model->truth;
    EACH (member, *members)
        for (int n = count; n > 0; n--)
            reached[n] = features_or(model, reached[n], features_and(model, reached[n - 1], *member));
    return reached[count];
}

void features_group(FeatureModel *model, int parent, const Clause *members, int least, int most) {
    if (least == members->count) {
        EACH (member, *members)
            add_clause(model, -parent, *member, 0);
    } else if (least > 0) {
        add_clause(model, -parent, features_at_least(model, members, least), 0);
    }
    if (most < members->count)
        features_require(model, -features_at_least(model, members, most + 1));
}
