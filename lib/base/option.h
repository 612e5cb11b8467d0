// An option of the program under study.
#ifndef VLIFT_BASE_OPTION_H
#define VLIFT_BASE_OPTION_H

#include <stdbool.h>

#include "base/arena.h"

typedef enum {
    OPTION_FIELD,
    OPTION_PROPERTY,
    OPTION_ENV,
    OPTION_FLAG,
    OPTION_ARGUMENT,
    OPTION_SETTING,
    OPTION_SWITCH, // only a request: each of its flags becomes a field of a class in SWITCH_PACKAGE
} OptionKind;

#define SWITCH_PACKAGE "vlift/switches/"
// Of the classes that hold the options which vmutate adds.
#define MUTANT_PACKAGE "vlift/mutants/"
// In the cause of a test or a program that has run out of steps.
#define MUTANT_CUT_OFF "cut off as endless"
// Between the words of a flag's target.
#define WORD_SEPARATOR "\x1f"

typedef struct {
    OptionKind kind;
    const char *name;               // as formulas spell it
    const char *target;             // the field's name, the property, the variable, the words, or the file
    const char *owner, *descriptor; // OPTION_FIELD: the declaring class (with slashes) and the field's type
    bool is_boolean;                // then the values are "false" and "true", in this order
    VEC(const char *) values;
} Option;

typedef VEC(Option) Options;

#endif
