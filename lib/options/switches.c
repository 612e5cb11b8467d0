#include "options/switches.h"

#include <string.h>

#include "ir/descriptor.h"
#include "ir/text.h"
#include "options/literals.h"
#include "options/lookup.h"

bool returns_truth(const char *descriptor) {
    return has_suffix(descriptor, ")Z") || has_suffix(descriptor, ")Ljava/lang/Boolean;");
}

const Overload *switch_overload(const SwitchMethod *method, const char *name, const char *descriptor) {
    EACH (overload, method->overloads)
        if (!strcmp(name, method->method) && !strcmp(descriptor, overload->descriptor))
            return overload;
    return NULL;
}

bool switch_is_mentioned(const SwitchMethod *method, const Entry *entry) {
    return entry->class_name && memmem(entry->bytes, entry->length, method->method, strlen(method->method));
}

static bool is_enum(Hierarchy *hierarchy, const char *type) {
    return hierarchy_is_a(hierarchy, type, "java/lang/Enum");
}

static bool is_interface_of_enum(Hierarchy *hierarchy, const char *type) {
    const Class *class = hierarchy_class(hierarchy, type);
    if (!class || !(class->access & ACC_INTERFACE))
        return false;
    EACH (entry, hierarchy->path->entries)
        if (entry->class_name && is_enum(hierarchy, entry->class_name) &&
            hierarchy_is_a(hierarchy, entry->class_name, type))
            return true;
    return false;
}

static bool is_string_or_enum(Hierarchy *hierarchy, const char *type) {
    return !strcmp(type, "java/lang/String") || is_enum(hierarchy, type);
}

static int first_parameter(Hierarchy *hierarchy, const char *descriptor,
                           bool fits(Hierarchy *, const char *)) {
    int index = 0;
    EACH_PARAMETER (type, descriptor) {
        if (*type == 'L' &&
            fits(hierarchy, arena_strndup(hierarchy->arena, type + 1, strcspn(type, ";") - 1)))
            return index;
        index++;
    }
    return KEY_NONE;
}

// A parameter goes before an enum receiver that may be a singleton, which has one constant only.
static int key_of(Hierarchy *hierarchy, const char *owner, const Member *method) {
    bool has_receiver = !(method->access & ACC_STATIC);
    int key = first_parameter(hierarchy, method->descriptor, is_string_or_enum);
    if (has_receiver && is_enum(hierarchy, owner)) {
        int constants = 0;
        const Class *class = classpath_class(hierarchy->arena, hierarchy->path, owner);
        EACH (field, class->fields)
            constants += (field->access & ACC_ENUM) != 0;
        if (constants > 1 || key == KEY_NONE)
            return KEY_RECEIVER;
    }
    if (key == KEY_NONE)
        key = first_parameter(hierarchy, method->descriptor, is_interface_of_enum);
    return key == KEY_NONE && has_receiver && is_interface_of_enum(hierarchy, owner) ? KEY_RECEIVER : key;
}

static void find_overloads(Hierarchy *hierarchy, SwitchMethod *found, const char *typed) {
    TypeNames others = {0};
    bool is_declared = false;
    const TypeNames *types = hierarchy_ancestry(hierarchy, found->owner);
    EACH (type, *types) {
        const Class *class = hierarchy_class(hierarchy, *type);
        for (int i = 0; class && i < class->methods.count; i++) {
            const Member *method = &class->methods.at[i];
            bool is_it = !strcmp(method->name, found->method);
            is_declared |= is_it;
            if (!returns_truth(method->descriptor) ||
                switch_overload(found, method->name, method->descriptor))
                continue;
            int key = is_it ? key_of(hierarchy, found->owner, method) : KEY_NONE;
            if (key != KEY_NONE)
                *PUSH(hierarchy->arena, found->overloads) =
                    (Overload){method->descriptor, key, method->access & ACC_STATIC};
            *PUSH(hierarchy->arena, others) = method->name;
        }
    }
    if (!is_declared)
        die("--switch %.300s: the class has no such method; the nearest that give a boolean: %s", typed,
            nearest_names(hierarchy->arena, found->method, others.at, others.count));
    if (!found->overloads.count)
        die("--switch %.300s: a switch gives a boolean, and its enum receiver or a String or enum argument "
            "names the flag; this method is none",
            typed);
}

static void collect_names(Hierarchy *hierarchy, SwitchMethod *found, const Class *class, Map *seen) {
    EACH (method, class->methods) {
        LiteralUses uses = literal_uses(class->arena, class, method);
        EACH (use, uses) {
            const Overload *overload = switch_overload(found, use->call->name, use->call->descriptor);
            if (overload && overload->key == use->parameter && *use->text &&
                (hierarchy_is_a(hierarchy, use->call->owner, found->owner) ||
                 hierarchy_is_a(hierarchy, found->owner, use->call->owner)) &&
                !map_enter(seen, use->text)->number++)
                *PUSH(hierarchy->arena, found->names) =
                    arena_strdup(hierarchy->arena, text_recode(class->arena, use->text, AS_JAVA, AS_BYTES));
        }
    }
}

SwitchMethod switch_find(Hierarchy *hierarchy, const Option *request) {
    Arena *arena = hierarchy->arena;
    SwitchMethod found = {0};
    found.owner = method_owner_look_up(arena, hierarchy->path, request->name, &found.method);
    find_overloads(hierarchy, &found, request->name);
    EACH (name, request->values)
        *PUSH(arena, found.names) = *name;
    if (found.names.count)
        return found;
    Map seen = {.arena = arena};
    EACH (entry, hierarchy->path->entries) {
        Arena scratch = {0};
        if (switch_is_mentioned(&found, entry))
            collect_names(hierarchy, &found, entry_read_class(&scratch, entry), &seen);
        arena_free(&scratch);
    }
    if (!found.names.count)
        die("--switch %s: no call of it has a literal name; list the flags with --switch %s=NAME,...",
            request->name, request->name);
    return found;
}
