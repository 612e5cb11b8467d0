#include "options/hierarchy.h"

#include <string.h>

Hierarchy hierarchy_of(Arena *arena, const ClassPath *path) {
    return (Hierarchy){arena, path, {.arena = arena}, {.arena = arena}};
}

static Class *outline(Arena *arena, const Class *whole) {
    Class *class = NEW(arena, Class);
    class->access = whole->access;
    class->name = arena_strdup(arena, whole->name);
    class->super_name = whole->super_name ? arena_strdup(arena, whole->super_name) : NULL;
    EACH (name, whole->interfaces)
        *PUSH(arena, class->interfaces) = arena_strdup(arena, *name);
    EACH (method, whole->methods)
        *PUSH(arena, class->methods) = (Member){.access = method->access,
                                                .name = arena_strdup(arena, method->name),
                                                .descriptor = arena_strdup(arena, method->descriptor)};
    return class;
}

const Class *hierarchy_class(Hierarchy *hierarchy, const char *name) {
    const MapEntry *known = map_find(&hierarchy->classes, name);
    if (known)
        return known->pointer;
    Arena scratch = {0};
    const Class *whole = classpath_class(&scratch, hierarchy->path, name);
    Class *class = whole ? outline(hierarchy->arena, whole) : NULL;
    arena_free(&scratch);
    map_enter(&hierarchy->classes, name)->pointer = class;
    return class;
}

static void add_once(Arena *arena, TypeNames *names, const char *name) {
    EACH (other, *names)
        if (!strcmp(*other, name))
            return;
    *PUSH(arena, *names) = name;
}

const TypeNames *hierarchy_ancestry(Hierarchy *hierarchy, const char *name) {
    MapEntry *entry = map_enter(&hierarchy->ancestries, name);
    if (entry->pointer)
        return entry->pointer;
    TypeNames *names = entry->pointer = NEW(hierarchy->arena, TypeNames);
    *PUSH(hierarchy->arena, *names) = arena_strdup(hierarchy->arena, name);
    for (int i = 0; i < names->count; i++) {
        const Class *class = hierarchy_class(hierarchy, names->at[i]);
        if (!class)
            continue;
        if (class->super_name)
            add_once(hierarchy->arena, names, class->super_name);
        EACH (implemented, class->interfaces)
            add_once(hierarchy->arena, names, *implemented);
    }
    return names;
}

bool hierarchy_is_a(Hierarchy *hierarchy, const char *name, const char *ancestor) {
    const TypeNames *types = hierarchy_ancestry(hierarchy, name);
    EACH (each, *types)
        if (!strcmp(*each, ancestor))
            return true;
    return false;
}
