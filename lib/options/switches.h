// --switch: finds the methods that answer for flags by name, and the names that they are asked for.
#ifndef VLIFT_OPTIONS_SWITCHES_H
#define VLIFT_OPTIONS_SWITCHES_H

#include "base/option.h"
#include "options/hierarchy.h"

enum { KEY_RECEIVER = -1, KEY_NONE = -2 };

typedef struct {
    const char *descriptor;
    int key; // the parameter that names the flag, or KEY_RECEIVER
    bool is_static;
} Overload;

typedef struct {
    const char *owner, *method;
    VEC(Overload) overloads;
    VEC(const char *) names; // of its flags, in UTF-8
} SwitchMethod;

typedef VEC(SwitchMethod) SwitchMethods;

// Dies, saying what to change, if the request names no such method, or no name is found for it.
SwitchMethod switch_find(Hierarchy *hierarchy, const Option *request);

// NULL unless a method with this name and descriptor would be the switch.
const Overload *switch_overload(const SwitchMethod *method, const char *name, const char *descriptor);
// Whether the class file can declare or call it.
bool switch_is_mentioned(const SwitchMethod *method, const Entry *entry);

// Whether the method gives a boolean or a Boolean.
bool returns_truth(const char *descriptor);

#endif
