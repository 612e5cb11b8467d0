#include "report/mutation.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"

json_t *mutation_parse(const char *text, const char *place) {
    json_error_t error;
    json_t *mutation = json_loads(text, 0, &error), *mutants, *each;
    const char *word;
    int number;
    size_t i;
    if (!mutation ||
        json_unpack_ex(mutation, &error, 0, "{si so}", "census_runs", &number, "mutants", &mutants))
        die("%s: the mutants: %s", place, error.text);
    json_array_foreach(mutants, i, each) if (json_unpack_ex(each, &error, 0, "{ss ss si ss ss sb}", "name",
                                                            &word, "file", &word, "line", &number, "operator",
                                                            &word, "description", &word, "reached", &number))
        die("%s: mutant %zu: %s", place, i + 1, error.text);
    return mutation;
}

const char *mutation_read(Arena *arena, const char *path) {
    FILE *file = fopen(path, "re");
    if (!file)
        die("%s: %s", path, strerror(errno));
    Buffer bytes = {0};
    buffer_read(&bytes, file, path);
    fclose(file);
    const char *text = arena_strdup(arena, bytes.length ? bytes.bytes : "");
    buffer_free(&bytes);
    json_decref(mutation_parse(text, path));
    return text;
}

int mutation_census_runs(const char *text) {
    json_t *mutation = mutation_parse(text, "the report");
    int runs = (int)json_integer_value(json_object_get(mutation, "census_runs"));
    json_decref(mutation);
    return runs;
}

const char *mutation_with_census(Arena *arena, const char *text, int runs, const bool *is_reached) {
    json_t *mutation = mutation_parse(text, "the report"), *mutants = json_object_get(mutation, "mutants");
    json_object_set_new(mutation, "census_runs", json_integer(runs));
    for (int i = 0; i < space_options()->count; i++)
        json_object_set_new(json_array_get(mutants, (size_t)i), "reached", json_boolean(is_reached[i]));
    char *changed = json_dumps(mutation, JSON_COMPACT);
    if (!changed)
        die("out of memory");
    text = arena_strdup(arena, changed);
    free(changed);
    json_decref(mutation);
    return text;
}

bool option_is_mutant(int option) {
    const char *owner = space_options()->at[option].owner;
    return owner && !strncmp(owner, MUTANT_PACKAGE, strlen(MUTANT_PACKAGE));
}

// From the last option up, so that each step adds one node for each count.
BDD mutants_at_most(int order) {
    if (order >= space_options()->count)
        return bddtrue;
    Arena arena = {0};
    BDD *within = NEW_ARRAY(&arena, BDD, order + 1); // by how many may still be on
    for (int count = 0; count <= order; count++)
        within[count] = bddtrue;
    for (int option = space_options()->count - 1; option >= 0; option--)
        for (int count = order; option_is_mutant(option) && count >= 0; count--) {
            BDD on = count ? within[count - 1] : bddfalse, off = within[count];
            within[count] = bdd_addref(bdd_ite(bdd_ithvar(space_first_variable(option)), on, off));
            bdd_delref(off);
        }
    for (int count = 0; count < order; count++)
        bdd_delref(within[count]);
    BDD result = within[order];
    arena_free(&arena);
    return result;
}

// The path on which all options are off decides for those that it does not test. Each of the others leaves it
// for a path that mostly runs into that of the next.
void mutants_alone_in(BDD set, bool *is_in) {
    Arena arena = {0};
    VEC(BDD) path = {0};
    for (; set != bddtrue && set != bddfalse; set = bdd_low(set))
        *PUSH(&arena, path) = set;
    memset(is_in, set == bddtrue, (size_t)space_options()->count);
    BDD known = bddfalse;
    bool answer = false;
    while (path.count) {
        BDD node = path.at[--path.count], rest = bdd_high(node);
        while (rest != known && rest != bddtrue && rest != bddfalse)
            rest = bdd_low(rest);
        answer = rest == known ? answer : rest == bddtrue;
        known = bdd_high(node);
        is_in[space_top_option(node)] = answer;
    }
    arena_free(&arena);
}
