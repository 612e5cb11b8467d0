#include "mutate/stage.h"

#include <string.h>

#include "mutate/changes.h"
#include "mutate/holders.h"
#include "mutate/rewrite.h"
#include "mutate/subjects.h"

typedef VEC(Item) Items;

// All mutants are named before any is left out, so that a name does not depend on the other flags.
static Mutants chosen_mutants(Arena *arena, const Classes *subjects, const MutateFlags *flags) {
    unsigned kinds = flags->operators ? operators_named(flags->operators) : ~0U;
    ChangedLines changed = flags->diff ? changed_lines_read(arena, flags->diff) : (ChangedLines){0};
    Map names = {.arena = arena};
    Mutants all = {0}, chosen = {0};
    EACH (class, *subjects)
        mutants_find(arena, *class, &names, &all);
    EACH (mutant, all) {
        if (!(kinds >> (mutant->kind - operators) & 1) ||
            (flags->diff && !line_is_changed(&changed, mutant_source(arena, mutant), mutant->line)))
            continue;
        mutant->number = chosen.count;
        *PUSH(arena, chosen) = *mutant;
    }
    return chosen;
}

static Mutants mutants_named(Arena *arena, const Mutants *mutants, const char *list) {
    Map wanted = {.arena = arena};
    Mutants named = {0};
    char *rest = *list ? arena_strdup(arena, list) : NULL;
    for (const char *name; (name = strsep(&rest, ","));)
        map_enter(&wanted, name);
    EACH (mutant, *mutants) {
        MapEntry *entry = map_find(&wanted, mutant->name);
        if (entry) {
            entry->number = 1;
            *PUSH(arena, named) = *mutant;
        }
    }
    for (uint32_t i = 0; i < wanted.capacity; i++)
        if (wanted.entries[i].key && !wanted.entries[i].number)
            die("--apply: no mutant is named '%.*s'; --list shows them", (int)wanted.entries[i].length,
                wanted.entries[i].key);
    return named;
}

static void write_items(const Items *items, bool are_options, Writer *writer) {
    EACH (item, *items)
        if ((item->kind == ITEM_OPTION) == are_options)
            writer_put(writer, item);
}

static void write_mutated(Arena *arena, const Items *items, const Classes *subjects, Mutants mutants,
                          const MutateFlags *flags, FILE *out) {
    Rewrite how = flags->apply                                ? REWRITE_APPLIED
                  : flags->is_for_vtest || flags->only_counts ? REWRITE_COUNTED
                  : flags->is_for_replay                      ? REWRITE_PROBED
                                                              : REWRITE_OPTIONAL;
    if (flags->apply)
        mutants = mutants_named(arena, &mutants, flags->apply);
    Items kept = how < REWRITE_COUNTED ? *items : (Items){0}, options = {0};
    EACH (class, *subjects) {
        class_rewrite(*class, &mutants, how);
        if (how >= REWRITE_COUNTED)
            *PUSH(arena, kept) = (Item){ITEM_CLASS, .class = *class};
    }
    for (int i = 0; i < mutants.count && (how == REWRITE_OPTIONAL || how == REWRITE_PROBED); i++) {
        Option *option = NEW(arena, Option);
        *option = mutant_option(arena, &mutants.at[i]);
        *PUSH(arena, options) = (Item){ITEM_OPTION, .option = option};
    }
    Writer *writer = writer_open(out);
    write_items(&kept, true, writer);
    write_items(&options, true, writer);
    write_items(&kept, false, writer);
    if (how == REWRITE_OPTIONAL || how == REWRITE_COUNTED)
        holders_write(arena, &mutants, how == REWRITE_COUNTED, writer);
    writer_close(writer);
}

void mutate_filter(Reader *reader, FILE *out, const MutateFlags *flags) {
    Arena arena = {0};
    Items items = {0};
    Classes classes = {0};
    for (Item item; reader_next(reader, &arena, &item);) {
        *PUSH(&arena, items) = item;
        if (item.kind != ITEM_CLASS)
            continue;
        if (!strncmp(item.class->name, MUTANT_PACKAGE, strlen(MUTANT_PACKAGE)))
            die("%s: the program has mutants already", dotted_name(&arena, item.class->name));
        *PUSH(&arena, classes) = item.class;
    }
    Classes subjects = flags->only_counts ? classes : subjects_among(&arena, &classes, flags->classes);
    Mutants mutants = flags->only_counts ? (Mutants){0} : chosen_mutants(&arena, &subjects, flags);
    if (flags->lists)
        EACH (mutant, mutants)
            mutant_print(&arena, mutant, out);
    else
        write_mutated(&arena, &items, &subjects, mutants, flags, out);
    arena_free(&arena);
}
