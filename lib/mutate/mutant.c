#include "mutate/mutant.h"

#include <ctype.h>
#include <string.h>

#include "ir/text.h"
#include "mutate/generated.h"
#include "mutate/subjects.h"
#include "report/json.h"

static const char *simple_name(const Class *class) {
    const char *slash = strrchr(class->name, '/');
    return slash ? slash + 1 : class->name;
}

// It serves as a field's name, and needs no quotes in a formula or a shell.
static const char *new_name(Arena *arena, const Mutant *mutant, Map *names) {
    const char *method = mutant->method->name;
    char *stem = arena_printf(arena, "%s_%s_%d_%s", simple_name(mutant->class),
                              *method == '<' ? "new" : method, mutant->line, mutant->kind->name);
    for (char *letter = stem; *letter; letter++)
        if (!isalnum((unsigned char)*letter))
            *letter = '_';
    int count = (int)++map_enter(names, stem)->number;
    return count == 1 ? stem : arena_printf(arena, "%s_%d", stem, count);
}

// A result waits in a local while a finally block runs, so this looks through one that nothing jumps past.
static const Insn *source_of_top(const Operation *first, const Operation *at) {
    if (at == first || at->is_joined)
        return NULL;
    const Insn *load = (--at)->insn;
    if (opcodes[load->op].family != FAMILY_LOAD)
        return load;
    while (at > first && !at->is_joined) {
        Family family = opcodes[(--at)->insn->op].family;
        if ((family == FAMILY_STORE || family == FAMILY_INCREMENT) && at->insn->number == load->number)
            return family == FAMILY_STORE ? source_of_top(first, at) : NULL;
    }
    return NULL;
}

static void find_in_method(Arena *arena, const Class *class, const Member *method, Map *names,
                           Mutants *mutants) {
    Operations all = operations_of(arena, method->code);
    for (const Operation *at = all.at; at < all.at + all.count; at++) {
        if (at->is_generated || at != &all.at[at->original])
            continue;
        Spot spot = {method, at->insn, source_of_top(all.at, at)};
        const char *first = NULL;
        for (const Operator *kind = operators; kind < operators + operator_count; kind++) {
            Mutant mutant = {
                NULL, kind->describe(arena, &spot), first, kind, class, method, .line = at->line};
            if (!mutant.description)
                continue;
            mutant.name = new_name(arena, &mutant, names);
            first = first ? first : mutant.name;
            EACH (copy, all)
                if (copy->original == at->original)
                    *PUSH(arena, mutant.insns) = copy->insn;
            *PUSH(arena, *mutants) = mutant;
        }
    }
}

void mutants_find(Arena *arena, const Class *class, Map *names, Mutants *mutants) {
    if (class->lifted)
        die("%s: it is lifted already; vmutate goes before vblocks", dotted_name(arena, class->name));
    EACH (method, class->methods)
        if (method->code && strcmp(method->name, "<clinit>") != 0 && !method_is_generated(class, method))
            find_in_method(arena, class, method, names, mutants);
}

const char *mutant_source(Arena *arena, const Mutant *mutant) {
    const Class *class = mutant->class;
    const char *simple = simple_name(class), *file = class->source_file;
    if (!file)
        file = arena_printf(arena, "%.*s.java", (int)strcspn(simple, "$"), simple);
    return text_recode(arena, arena_printf(arena, "%.*s%s", (int)(simple - class->name), class->name, file),
                       AS_JAVA, AS_BYTES);
}

static json_t *json_of_name(Arena *arena, const char *name) {
    return json_of_text(text_recode(arena, name, AS_JAVA, AS_BYTES));
}

void mutant_print(Arena *arena, const Mutant *mutant, FILE *out) {
    json_print_line(out, json_pack("{ss so so so so si ss so ss*}", "name", mutant->name, "class",
                                   json_of_text(dotted_name(arena, mutant->class->name)), "method",
                                   json_of_name(arena, mutant->method->name), "descriptor",
                                   json_of_name(arena, mutant->method->descriptor), "file",
                                   json_of_text(mutant_source(arena, mutant)), "line", mutant->line,
                                   "operator", mutant->kind->name, "description",
                                   json_of_name(arena, mutant->description), "hidden_by", mutant->hidden_by));
}
