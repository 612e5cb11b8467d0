#include "select/select.h"

#include <string.h>

#include "ir/text.h"

typedef struct {
    const Selection *selection;
    bool *used; // by pattern
} Selector;

static char unify(char c) {
    return c == '/' ? '.' : c;
}

// Only * is special, since names and descriptors hold brackets.
static bool matches_whole(const char *pattern, const char *text) {
    const char *after_star = NULL, *resume = NULL;
    while (*text) {
        if (*pattern == '*') {
            after_star = ++pattern;
            resume = text;
        } else if (unify(*pattern) == unify(*text)) {
            pattern++;
            text++;
        } else if (after_star) {
            pattern = after_star;
            text = ++resume;
        } else {
            return false;
        }
    }
    return !pattern[strspn(pattern, "*")];
}

// The pattern may leave out the name's first parts.
static bool matches(const char *pattern, const char *name) {
    for (const char *part = name; *part && *part != '('; part++)
        if ((part == name || unify(part[-1]) == '.') && matches_whole(pattern, part))
            return true;
    return false;
}

// `method` is NULL to ask about the class itself.
static bool is_named(Selector *selector, const Class *class, const Member *method) {
    bool named = false;
    for (int i = 0; i < selector->selection->pattern_count; i++) {
        const char *pattern = selector->selection->patterns[i];
        const char *name = !method ? class->name
                                   : arena_printf(class->arena, "%s.%s%s", class->name, method->name,
                                                  strchr(pattern, '(') ? method->descriptor : "");
        if (matches(pattern, text_recode(class->arena, name, AS_JAVA, AS_BYTES)))
            named = selector->used[i] = true;
    }
    return named;
}

// Removes the methods that are not wanted; false if the class is not wanted at all.
static bool trim_class(Selector *selector, Class *class) {
    bool invert = selector->selection->invert, whole = is_named(selector, class, NULL);
    int kept = 0;
    EACH (method, class->methods)
        if ((is_named(selector, class, method) || whole) != invert)
            class->methods.at[kept++] = *method;
    class->methods.count = kept;
    return invert ? !whole : whole || kept;
}

void select_filter(Reader *reader, FILE *out, const Selection *selection) {
    Arena own = {0}, arena = {0};
    Selector selector = {selection, NEW_ARRAY(&own, bool, selection->pattern_count)};
    Writer *writer = writer_open(out);
    for (Item item; reader_next(reader, &arena, &item); arena_free(&arena))
        if (item.kind == ITEM_CLASS ? trim_class(&selector, item.class)
                                    : item.kind != ITEM_RESOURCE || selection->resources || selection->invert)
            writer_put(writer, &item);
    for (int i = 0; i < selection->pattern_count; i++)
        if (!selector.used[i])
            die("%s: no class or method has such a name", selection->patterns[i]);
    writer_close(writer);
    arena_free(&arena);
    arena_free(&own);
}
