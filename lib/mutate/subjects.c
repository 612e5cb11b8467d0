#include "mutate/subjects.h"

#include <stdlib.h>
#include <string.h>

#include "base/map.h"
#include "ir/attribute.h"
#include "ir/text.h"

static const char *const frameworks[] = {"junit/", "org/junit/", "org/testng/"};

const char *dotted_name(Arena *arena, const char *name) {
    char *dotted = arena_strdup(arena, text_recode(arena, name, AS_JAVA, AS_BYTES));
    for (char *slash = dotted; (slash = strchr(slash, '/'));)
        *slash = '.';
    return dotted;
}

static bool is_of_framework(const char *name) {
    for (int i = 0; name && i < LENGTH(frameworks); i++)
        if (!strncmp(name, frameworks[i], strlen(frameworks[i])))
            return true;
    return false;
}

static bool has_framework_annotation(const Attributes *attributes) {
    const Attribute *annotations = attribute_find(attributes, "RuntimeVisibleAnnotations");
    for (int i = 0; annotations && i < annotations->rows.count; i++) {
        const char *type = annotations->rows.at[i].at[0].text;
        if (type && *type && is_of_framework(type + 1))
            return true;
    }
    return false;
}

static bool uses_framework(const Class *class) {
    if (is_of_framework(class->super_name) || has_framework_annotation(&class->attributes))
        return true;
    EACH (method, class->methods) {
        if (has_framework_annotation(&method->attributes))
            return true;
        if (method->code)
            EACH (insn, method->code->insns)
                if (opcodes[insn->op].form == FORM_METHOD && is_of_framework(insn->member->owner))
                    return true;
    }
    return false;
}

static size_t outermost_length(const char *name) {
    return strcspn(name, "$");
}

static bool is_test(const Map *tests, const char *name) {
    return name && map_find_bytes(tests, name, outermost_length(name));
}

// By outermost class: those that use a test framework, and their subclasses.
static Map find_tests(Arena *arena, const Classes *classes) {
    Map tests = {.arena = arena};
    EACH (class, *classes)
        if (uses_framework(*class))
            map_enter_bytes(&tests, (*class)->name, outermost_length((*class)->name));
    for (uint32_t known = 0; known != tests.count;) {
        known = tests.count;
        EACH (class, *classes)
            if (is_test(&tests, (*class)->super_name))
                map_enter_bytes(&tests, (*class)->name, outermost_length((*class)->name));
    }
    return tests;
}

static int by_name(const void *left, const void *right) {
    return strcmp((*(Class *const *)left)->name, (*(Class *const *)right)->name);
}

Classes subjects_among(Arena *arena, const Classes *classes, const char *prefixes) {
    Map tests = find_tests(arena, classes);
    bool *chosen = NEW_ARRAY(arena, bool, classes->count);
    const char *prefix = prefixes ? prefixes : "";
    do {
        size_t length = strcspn(prefix, ",");
        bool is_found = false;
        for (int i = 0; i < classes->count; i++)
            if (!strncmp(dotted_name(arena, classes->at[i]->name), prefix, length) &&
                !is_test(&tests, classes->at[i]->name))
                chosen[i] = is_found = true;
        if (prefixes && !length)
            die_usage("'%s': a prefix is empty", prefixes);
        if (prefixes && !is_found)
            die("%.*s: no class's name starts so, tests aside", (int)length, prefix);
        prefix += length;
    } while (*prefix++);
    Classes subjects = {0};
    for (int i = 0; i < classes->count; i++)
        if (chosen[i])
            *PUSH(arena, subjects) = classes->at[i];
    if (subjects.count)
        qsort((void *)subjects.at, (size_t)subjects.count, sizeof(Class *), by_name);
    return subjects;
}
