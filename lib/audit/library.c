#include "audit/library.h"

#include <string.h>

#include "ir/descriptor.h"
#include "jar/input.h"

#define STRING_TYPE "Ljava/lang/String;"

void library_add(Library *library, const char *path) {
    library->entries.arena = library->classes.arena = library->arena;
    Input input = input_read(library->arena, path);
    EACH (entry, input.entries) {
        if (entry->class_name && !map_find(&library->entries, entry->class_name)) {
            map_enter(&library->entries, entry->class_name)->pointer = entry;
            *PUSH(library->arena, library->names) = entry->class_name;
        }
    }
}

const Class *library_class(Library *library, const char *name) {
    const MapEntry *entry = name ? map_find(&library->entries, name) : NULL;
    if (!entry)
        return NULL;
    MapEntry *parsed = map_enter(&library->classes, name);
    if (!parsed->pointer)
        parsed->pointer = entry_read_class(library->arena, entry->pointer);
    return parsed->pointer;
}

static Declaration find_member(Library *library, const char *owner, const MemberRef *wanted, bool is_method) {
    const Class *class = library_class(library, owner);
    if (!class)
        return (Declaration){0};
    const Members *members = is_method ? &class->methods : &class->fields;
    EACH (member, *members)
        if (!strcmp(member->name, wanted->name) && !strcmp(member->descriptor, wanted->descriptor))
            return (Declaration){class, member};
    Declaration found = find_member(library, class->super_name, wanted, is_method);
    for (int i = 0; !found.member && i < class->interfaces.count; i++)
        found = find_member(library, class->interfaces.at[i], wanted, is_method);
    return found;
}

Declaration library_method(Library *library, const MemberRef *reference) {
    return find_member(library, *reference->owner == '[' ? "java/lang/Object" : reference->owner, reference,
                       true);
}

Declaration library_field(Library *library, const MemberRef *reference) {
    return find_member(library, reference->owner, reference, false);
}

bool library_is_subtype(Library *library, const Class *class, const char *ancestor) {
    if (!class || !strcmp(class->name, ancestor))
        return class != NULL;
    EACH (name, class->interfaces)
        if (library_is_subtype(library, library_class(library, *name), ancestor))
            return true;
    return library_is_subtype(library, library_class(library, class->super_name), ancestor);
}

bool rule_is(const char *rule, const char *kinds) {
    size_t length = rule ? strcspn(rule, "+") : 0;
    for (const char *kind = kinds; length && *kind; kind += strcspn(kind, " "), kind += *kind == ' ')
        if (strcspn(kind, " ") == length && !strncmp(kind, rule, length))
            return true;
    return false;
}

// The JDK's exceptions and enums have a rule without being listed.
static const char *rule_of(Library *library, const Class *class, const Member *method) {
    const char *rule = barrier_table_find(library->table, class->name, method ? method->name : NULL,
                                          method ? method->descriptor : NULL);
    if (!has_prefix(class->name, "java/") && !has_prefix(class->name, "javax/") && !rule)
        return NULL;
    if (library_is_subtype(library, class, "java/lang/Throwable") && !rule_is(rule, "always lift"))
        return "container";
    if (!(class->access & ACC_ENUM))
        return rule;
    if (!method || !rule_is(rule, "lift"))
        return "value";
    // As in the runtime's Table: only this enum has methods that wait.
    return strcmp(class->name, "java/util/concurrent/TimeUnit") == 0 ? rule : "pure";
}

const char *library_class_rule(Library *library, const Class *class) {
    return rule_of(library, class, NULL);
}

// A value's method may fill in an argument. One with no result and nothing to fill has some other effect.
static const char *rule_for_value(const Member *method) {
    bool gives_nothing = *descriptor_result(method->descriptor) == 'V' && strcmp(method->name, "<init>") != 0;
    bool may_fill = gives_nothing || !(method->access & ACC_PUBLIC);
    bool takes_buffer = false;
    EACH_PARAMETER (type, method->descriptor) {
        takes_buffer |= *type == '[' || has_prefix(type, "Ljava/lang/Appendable;");
        may_fill |= *type == 'L' && !has_prefix(type, STRING_TYPE) &&
                    !has_prefix(type, "Ljava/lang/Object;") && !has_prefix(type, "Ljava/lang/CharSequence;");
    }
    if (gives_nothing && !takes_buffer && (method->access & (ACC_PUBLIC | ACC_PROTECTED)))
        return "unknown";
    return may_fill ? "confined" : "pure";
}

const char *library_method_rule(Library *library, Declaration method) {
    const char *rule = rule_of(library, method.class, method.member);
    const char *first = method.member->descriptor + 1;
    if (rule_is(rule, "confined container lift") && !strcmp(method.member->name, "<init>") &&
        library_is_subtype(library, method.class, "java/io/Closeable")) {
        bool is_output = library_is_subtype(library, method.class, "java/io/Flushable");
        if (has_prefix(first, "Ljava/io/File;") || has_prefix(first, "Ljava/nio/file/Path;") ||
            (is_output && has_prefix(first, STRING_TYPE)))
            return is_output ? "unknown" : "observes+OpeningModel";
    }
    return rule_is(rule, "value") ? rule_for_value(method.member) : rule;
}

bool library_is_value(Library *library, const char *name) {
    const Class *class = library_class(library, name);
    return class && ((class->access & ACC_ENUM) || rule_is(library_class_rule(library, class), "value"));
}

bool library_is_stateless(Library *library, const char *type) {
    if (*type != 'L')
        return *type != '[';
    const MapEntry *entry = map_find_bytes(&library->entries, type + 1, strcspn(type, ";") - 1);
    return entry && library_is_value(library, entry->key);
}
