#include "options/unmatched.h"

#include <string.h>

#include "barrier/table.h"
#include "liftbits/program.h"

static bool has_class_under(const ClassPath *path, const char *prefix) {
    EACH (entry, path->entries)
        if (entry->class_name && has_prefix(entry->class_name, prefix))
            return true;
    return false;
}

// `method` is a name, perhaps with a descriptor, or a star.
static bool declares(Arena *arena, const Class *class, const char *method) {
    EACH (each, class->methods)
        if (!strcmp(method, each->name) ||
            !strcmp(method, arena_printf(arena, "%s%s", each->name, each->descriptor)))
            return true;
    return !strcmp(method, "*");
}

// NULL if the rule names something.
static const char *what_is_missing(Program *jdk, const ClassPath *path, const char *rule) {
    Arena *arena = &jdk->arena;
    char *method = arena_strdup(arena, rule), *owner = strsep(&method, ".");
    if (has_prefix(owner, "vlift/") || program_class(jdk, owner)->origin == ORIGIN_JDK)
        return NULL;
    if (has_suffix(owner, "*"))
        return has_class_under(path, arena_strndup(arena, owner, strlen(owner) - 1)) ? NULL : "class";
    const Class *class = classpath_class(arena, path, owner);
    return !class ? "class" : method && !declares(arena, class, method) ? "method" : NULL;
}

void warn_of_unmatched_rules(const char *file, const ClassPath *path) {
    Program jdk;
    program_open(&jdk);
    BarrierTable table = {{.arena = &jdk.arena}, .is_complete = true};
    barrier_table_add_file(&table, file);
    for (uint32_t i = 0; i < table.rules.capacity; i++) {
        const char *rule = table.rules.entries[i].key,
                   *missing = rule ? what_is_missing(&jdk, path, rule) : NULL;
        if (!missing)
            continue;
        char *dotted = arena_strdup(&jdk.arena, rule);
        for (char *at = dotted; *at && *at != '('; at++)
            *at = (char)(*at == '/' ? '.' : *at);
        warn("%s: warning: the rule for %s names no %s of the class path", file, dotted, missing);
    }
    program_close(&jdk);
}
