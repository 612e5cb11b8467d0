// The options of a trace that declares none: those that its formulas mention.
#ifndef VLIFT_ALIGN_MENTIONS_H
#define VLIFT_ALIGN_MENTIONS_H

#include "base/option.h"

// Adds the formula's names, and the values that it compares them with. Its syntax is not checked.
void mentions_add(Arena *arena, Options *options, const char *formula);

// Makes each option a boolean, or gives it one more value for all those that are not mentioned.
void mentions_complete(Arena *arena, Options *options);

// Gives the option the values false and true.
void option_make_boolean(Arena *arena, Option *option);

#endif
