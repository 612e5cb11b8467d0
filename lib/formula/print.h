// Conditions and configurations as text for people, in the syntax that parse.h reads.
#ifndef VLIFT_FORMULA_PRINT_H
#define VLIFT_FORMULA_PRINT_H

#include "base/buffer.h"
#include "formula/space.h"

// Appends a short formula that agrees with the condition within `care` (bddtrue: everywhere), in bounded
// time. When there is none it appends some of the condition's cases, then "| ...", and gives false.
bool formula_print(Buffer *out, BDD condition, BDD care);

// The same with room for about this many literals instead of the usual dozen or two.
bool formula_print_within(Buffer *out, BDD condition, BDD care, int literals);

// Appends one configuration as a list such as A,B,LEVEL=3: the booleans that are on, and all other options.
void configuration_print(Buffer *out, BDD configuration);

#endif
