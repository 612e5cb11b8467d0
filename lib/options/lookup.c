#include "options/lookup.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "ir/limits.h"
#include "ir/text.h"
#include "options/discover.h"

enum { NEAREST_COUNT = 3, COMPARED_LENGTH = 160 };

static int smaller(int a, int b) {
    return a < b ? a : b;
}

static int fold(char c) {
    return c == '$' ? '.' : tolower((unsigned char)c);
}

static const char *compared_end(const char *name) {
    size_t length = strlen(name);
    return name + (length > COMPARED_LENGTH ? length - COMPARED_LENGTH : 0);
}

// Edits from `wanted` to the candidate. Leaving out the candidate's first parts, such as its package, is one.
static int distance(const char *wanted, const char *candidate) {
    wanted = compared_end(wanted);
    candidate = compared_end(candidate);
    int length = (int)strlen(wanted), row[COMPARED_LENGTH + 1];
    for (int i = 0; i <= length; i++)
        row[i] = i;
    for (; *candidate; candidate++) {
        int diagonal = row[0];
        row[0] = fold(*candidate) == '.' ? 1 : row[0] + 1;
        for (int i = 1; i <= length; i++) {
            int replaced = diagonal + (fold(wanted[i - 1]) != fold(*candidate));
            diagonal = row[i];
            row[i] = smaller(replaced, smaller(row[i], row[i - 1]) + 1);
        }
    }
    return row[length];
}

typedef struct {
    const char *name;
    int distance;
} Ranked;

static int by_distance(const void *first, const void *second) {
    const Ranked *a = first, *b = second;
    return a->distance != b->distance ? a->distance - b->distance : strcmp(a->name, b->name);
}

const char *nearest_names(Arena *arena, const char *wanted, const char *const *candidates, int count) {
    Ranked *ranked = NEW_ARRAY(arena, Ranked, count);
    for (int i = 0; i < count; i++)
        ranked[i] = (Ranked){candidates[i], distance(wanted, candidates[i])};
    qsort(ranked, (size_t)count, sizeof *ranked, by_distance);
    const char *list = count ? ranked[0].name : "none";
    for (int i = 1; i < count && i < NEAREST_COUNT; i++)
        list = arena_printf(arena, "%s, %s", list, ranked[i].name);
    return list;
}

// Tries the dots as slashes, and then ever more of them, from the end, as dollar signs.
static const Class *find_class(Arena *arena, const ClassPath *path, char *name) {
    for (char *dot = name; (dot = strchr(dot, '.'));)
        *dot = '/';
    const Class *class;
    for (char *slash; !(class = classpath_class(arena, path, name)) && (slash = strrchr(name, '/'));)
        *slash = '$';
    return class;
}

static _Noreturn void refuse_unknown(Arena *arena, const ClassPath *path, const char *name,
                                     const char *cause) {
    VEC(const char *) names = {0};
    EACH (entry, path->entries) {
        if (!entry->class_name || map_find(&path->classes, entry->class_name)->pointer != entry)
            continue;
        Arena scratch = {0};
        const Class *class = entry_read_class(&scratch, entry);
        EACH (field, class->fields)
            if (!(field->access & ACC_SYNTHETIC))
                *PUSH(arena, names) = field_full_name(arena, class->name, field->name);
        arena_free(&scratch);
    }
    die("--option %.300s: %s; the nearest: %s", name, cause,
        nearest_names(arena, name, names.at, names.count));
}

FoundField field_look_up(Arena *arena, const ClassPath *path, const char *name) {
    char *owner = arena_strdup(arena, text_recode(arena, name, AS_BYTES, AS_JAVA)),
         *dot = strrchr(owner, '.');
    if (!dot)
        refuse_unknown(arena, path, name, "a field is named with its class, as in pkg.Class.FIELD");
    *dot = '\0';
    const Class *class = find_class(arena, path, owner);
    if (!class)
        refuse_unknown(arena, path, name, "there is no such class");
    for (int depth = 0; class && depth < MAX_NESTING; depth++) { // superclasses may form a cycle
        EACH (field, class->fields)
            if (!strcmp(field->name, dot + 1))
                return (FoundField){class, field};
        class = class->super_name ? classpath_class(arena, path, class->super_name) : NULL;
    }
    refuse_unknown(arena, path, name, "the class has no such field");
}

const char *method_owner_look_up(Arena *arena, const ClassPath *path, const char *name, const char **method) {
    char *owner = arena_strdup(arena, text_recode(arena, name, AS_BYTES, AS_JAVA)),
         *dot = strrchr(owner, '.');
    if (!dot || !dot[1])
        die("--switch %.300s: a method is named with its class, as in pkg.Class.method", name);
    *dot = '\0';
    *method = dot + 1;
    const char *typed = arena_strdup(arena, owner);
    const Class *class = find_class(arena, path, owner);
    if (class)
        return class->name;
    VEC(const char *) names = {0};
    EACH (entry, path->entries)
        if (entry->class_name)
            *PUSH(arena, names) = field_full_name(arena, entry->class_name, *method);
    die("--switch %.300s: there is no class %.300s; the nearest: %s%s", name, typed,
        nearest_names(arena, name, names.at, names.count),
        path->nested_jar ? "; if it is in a jar within a jar, " UNPACK_ADVICE : "");
}
