#include "options/discover.h"

#include <string.h>

#include "formula/space.h"
#include "ir/attribute.h"
#include "ir/text.h"
#include "options/lookup.h"
#include "options/switch_code.h"
#include "options/values.h"

#define ANNOTATION_ENDING "Conditional;"
#define CONSTANT_ADVICE                                                                                      \
    "this is a compile-time constant, whose value the compiler has copied to where it is read; "             \
    "remove 'final', or compute the value (as in Boolean.parseBoolean(\"true\")), and compile again"

typedef __typeof__(((Option *)0)->values) Values;

typedef struct {
    Arena *arena;
    const ClassPath *path;
    Hierarchy hierarchy;
    SwitchMethods switches;
    Options options;
    Map fields; // one more than the index of each field's option, by its full name
} Discovery;

static bool is_option_annotation(const char *descriptor) {
    if (!descriptor || !has_suffix(descriptor, ANNOTATION_ENDING))
        return false;
    const char *start = descriptor + strlen(descriptor) - strlen(ANNOTATION_ENDING);
    start -= start > descriptor && start[-1] == 'V';
    return start == descriptor + 1 || (start > descriptor && strchr("/$", start[-1]));
}

bool field_is_annotated(const Member *field) {
    static const char *const tables[] = {"RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations"};
    for (int i = 0; i < LENGTH(tables); i++) {
        const Attribute *table = attribute_find(&field->attributes, tables[i]);
        for (int row = 0; table && row < table->rows.count; row++)
            if (is_option_annotation(table->rows.at[row].at[0].text))
                return true;
    }
    return false;
}

bool field_is_inlined(const Member *field) {
    return field->constant_value && (field->access & ACC_FINAL);
}

const char *field_full_name(Arena *arena, const char *owner, const char *name) {
    char *dotted = arena_printf(arena, "%s.%s", owner, name);
    for (char *slash = dotted; (slash = strchr(slash, '/'));)
        *slash = '.';
    return text_recode(arena, dotted, AS_JAVA, AS_BYTES);
}

static Option *add_field(Discovery *discovery, const Class *class, const Member *field) {
    Arena *arena = discovery->arena;
    const char *full_name = field_full_name(arena, class->name, field->name);
    if (field_is_inlined(field))
        die("%s: " CONSTANT_ADVICE, full_name);
    MapEntry *place = map_enter(&discovery->fields, full_name);
    if (!place->number) {
        *PUSH(arena, discovery->options) =
            (Option){OPTION_FIELD, full_name, arena_strdup(arena, field->name),
                     arena_strdup(arena, class->name), .descriptor = arena_strdup(arena, field->descriptor)};
        place->number = discovery->options.count;
    }
    return &discovery->options.at[place->number - 1];
}

static void add_annotated(Discovery *discovery) {
    EACH (entry, discovery->path->entries) {
        if (!entry->class_name ||
            !memmem(entry->bytes, entry->length, ANNOTATION_ENDING, strlen(ANNOTATION_ENDING)))
            continue;
        Arena scratch = {0};
        const Class *class = entry_read_class(&scratch, entry);
        EACH (field, class->fields) {
            if (field_is_annotated(field) && field_is_inlined(field))
                warn("%s: warning: it does not vary: " CONSTANT_ADVICE,
                     field_full_name(&scratch, class->name, field->name));
            else if (field_is_annotated(field))
                add_field(discovery, class, field);
        }
        arena_free(&scratch);
    }
}

static bool same_values(const Values *a, const Values *b) {
    for (int i = 0; a->count == b->count && i < a->count; i++)
        if (strcmp(a->at[i], b->at[i]) != 0)
            return false;
    return a->count == b->count;
}

static void add_requested(Discovery *discovery, const Option *request) {
    if (request->kind == OPTION_FIELD) {
        Arena scratch = {0};
        FoundField found = field_look_up(&scratch, discovery->path, request->name);
        Option *option = add_field(discovery, found.class, found.field);
        arena_free(&scratch);
        if (option->values.count && request->values.count && !same_values(&option->values, &request->values))
            die("%s: the option is given twice, with different values", option->name);
        if (request->values.count)
            option->values = request->values;
        return;
    }
    if (request->kind == OPTION_SWITCH) {
        *PUSH(discovery->arena, discovery->switches) = switch_find(&discovery->hierarchy, request);
        return;
    }
    EACH (option, discovery->options) {
        if (option->kind == OPTION_FIELD || strcmp(option->name, request->name) != 0)
            continue;
        if (option->kind == OPTION_FLAG && request->kind == OPTION_FLAG &&
            strcmp(option->target, request->target) != 0)
            option->target =
                arena_printf(discovery->arena, "%s" WORD_SEPARATOR "%s", option->target, request->target);
        else if (option->kind != request->kind || strcmp(option->target, request->target) != 0 ||
                 !same_values(&option->values, &request->values))
            die("%s: two different options have this name", option->name);
        return;
    }
    *PUSH(discovery->arena, discovery->options) = *request;
}

// The last `parts` parts of a field's full name.
static const char *short_name(const Option *option, int parts) {
    const char *start = option->name + strlen(option->name);
    while (start > option->name && !(start[-1] == '.' && --parts == 0))
        start--;
    return option->kind == OPTION_FIELD && !has_prefix(option->owner, SWITCH_PACKAGE) ? start : option->name;
}

// FIELD, else Class.FIELD, else the full name: the first that nothing else shares.
static void shorten_names(Discovery *discovery) {
    Map uses = {.arena = discovery->arena};
    EACH (option, discovery->options) {
        const char *spellings[] = {short_name(option, 1), short_name(option, 2), option->name};
        for (int i = 0; i < LENGTH(spellings); i++)
            map_enter(&uses, spellings[i])->number += i == 0 || spellings[i] != spellings[i - 1];
    }
    Map taken = {.arena = discovery->arena};
    EACH (option, discovery->options) {
        for (int parts = 1; parts <= 2; parts++) {
            if (map_find(&uses, short_name(option, parts))->number == 1) {
                option->name = short_name(option, parts);
                break;
            }
        }
        if (map_enter(&taken, option->name)->number++)
            die("%s: two different options have this name", option->name);
    }
}

Options options_discover(Arena *arena, ClassPath *path, const Options *requested) {
    Discovery discovery = {arena, path, hierarchy_of(arena, path), .fields.arena = arena};
    add_annotated(&discovery);
    EACH (request, *requested)
        add_requested(&discovery, request);
    Options flags = switches_install(&discovery.hierarchy, path, &discovery.switches);
    EACH (flag, flags)
        *PUSH(arena, discovery.options) = *flag;
    if (discovery.options.count > MOST_LIFTED_OPTIONS)
        die("the program has %d options, over the limit of %d", discovery.options.count, MOST_LIFTED_OPTIONS);
    EACH (option, discovery.options)
        if (option->kind == OPTION_FIELD)
            field_settle_values(arena, path, option);
    shorten_names(&discovery);
    return discovery.options;
}
