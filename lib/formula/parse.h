// Formulas over the options of the open space: ! & | -> <-> ( ) true false NAME NAME=VALUE NAME!=VALUE.
// A name or value with other characters than letters, digits and _ . $ - + : / is put in double quotes.
#ifndef VLIFT_FORMULA_PARSE_H
#define VLIFT_FORMULA_PARSE_H

#include "formula/names.h"

// The configurations where the formula holds, within space_all(). `where` opens an error, as in "--only".
BDD formula_parse(const char *text, const char *where);

// One configuration, from a list such as A,B,LEVEL=3. Options that are not listed have their first value.
BDD configuration_parse(const char *list, const char *where);

#endif
