// The classes under audit, and the rule that the runtime gives each of their methods.
#ifndef VLIFT_AUDIT_LIBRARY_H
#define VLIFT_AUDIT_LIBRARY_H

#include "barrier/table.h"
#include "jar/entry.h"

typedef struct {
    Arena *arena;
    const BarrierTable *table;
    VEC(const char *) names; // in the order of the inputs
    Map entries, classes;
} Library;

typedef struct {
    const Class *class;
    const Member *member; // NULL if there is no such member
} Declaration;

// The input is whatever cfparse takes. An earlier class hides a later one of the same name.
void library_add(Library *library, const char *path);

// Parsed on first use; NULL if no input has it.
const Class *library_class(Library *library, const char *name);

Declaration library_method(Library *library, const MemberRef *reference);
Declaration library_field(Library *library, const MemberRef *reference);

bool library_is_subtype(Library *library, const Class *class, const char *ancestor);

// The word for the class as a whole; NULL if it has none.
const char *library_class_rule(Library *library, const Class *class);

// The word for a method, refined as the runtime refines it; NULL if it has none.
const char *library_method_rule(Library *library, Declaration method);

// Whether the rule, which may be NULL or name a model, is of one of these kinds, given between spaces.
bool rule_is(const char *rule, const char *kinds);

// Whether the runtime takes the instances of this class to have no state.
bool library_is_value(Library *library, const char *name);
// Whether this descriptor's type is such a class, or primitive.
bool library_is_stateless(Library *library, const char *type);

#endif
