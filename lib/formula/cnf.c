#include "formula/cnf.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "formula/names.h"

static void warn_of_near_miss(const char *name, const char *where) {
    EACH (option, *space_options())
        if (!strcasecmp(option->name, name))
            warn("%s: %s is not taken for the option %s: names must match in case", where, name,
                 option->name);
}

CnfVariable cnf_meaning_of(char *name, const char *where) {
    int option = option_find(name);
    if (option >= 0) {
        int on = value_find(option, "true");
        if (on < 0)
            warn("%s: %s is no boolean, so this variable is ignored; name its values, as in %s=%s", where,
                 name, name, space_options()->at[option].values.at[0]);
        return (CnfVariable){.is_option = on >= 0, option, on};
    }
    char *equals = strchr(name, '=');
    if (!equals) {
        warn_of_near_miss(name, where);
        return (CnfVariable){0};
    }
    *equals = '\0';
    option = option_find(name);
    *equals = '=';
    if (option < 0)
        return (CnfVariable){0};
    int value = value_find(option, equals + 1);
    return (CnfVariable){
        .is_option = true, option, value < 0 && equals[1] == '=' ? value_find(option, equals + 2) : value};
}

BDD cnf_option_literal(const Cnf *cnf, int literal) {
    const CnfVariable *meaning = &cnf->variables.at[abs(literal)];
    BDD set = meaning->value < 0 ? bddfalse : space_option_is(meaning->option, meaning->value);
    if (literal < 0)
        set_update(&set, bddop_xor, bddtrue);
    return set;
}

static double processor_seconds(void) {
    return (double)clock() / CLOCKS_PER_SEC;
}

void cnf_allow_seconds(Cnf *cnf, int seconds) {
    cnf->deadline = processor_seconds() + seconds;
}

bool cnf_is_overdue(const Cnf *cnf) {
    return processor_seconds() > cnf->deadline;
}
