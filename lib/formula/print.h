// Conditions and configurations as text for people, in the syntax that parse.h reads.
#ifndef VLIFT_FORMULA_PRINT_H
#define VLIFT_FORMULA_PRINT_H

#include "base/buffer.h"
#include "formula/space.h"

enum { FORMULA_USUAL_LITERALS = 24 };

// Appends a short formula that agrees with the condition within `care` (bddtrue: everywhere), in bounded
// time. When there is none it appends some of the condition's cases, then "| ...", and gives false.
bool formula_print(Buffer *out, BDD condition, BDD care);

// The same with room for about this many literals instead of the usual number.
bool formula_print_within(Buffer *out, BDD condition, BDD care, int literals);

// The same for a caller with thousands of conditions: it looks only among the options of the simplified BDD,
// so it may miss a shorter formula through the care set.
bool formula_print_quickly(Buffer *out, BDD condition, BDD care);

// Sets named[i] for each option i that the short formula names; when there is none, for each that it may
// need.
void formula_options(BDD condition, BDD care, bool quickly, bool *named);

// Appends one configuration as a list such as A,B,LEVEL=3: the booleans that are on, and all other options.
void configuration_print(Buffer *out, BDD configuration);
// The same from a value index for each option.
void values_print(Buffer *out, const int *values);

#endif
