// The names of options and values: how they are spelled, and how they are looked up.
#ifndef VLIFT_FORMULA_NAMES_H
#define VLIFT_FORMULA_NAMES_H

#include "base/buffer.h"
#include "formula/space.h"

// The length of the name or value that starts here without quotes.
size_t bare_word_length(const char *text);
// Appends the word in double quotes, with \" \\ \n and \r.
void quote_word(Buffer *out, const char *word);
// Reads what quote_word writes, from the opening quote; gives the text after it, or NULL when it is not
// closed.
const char *unquote_word(Buffer *word, const char *text);

// -1 when there is none.
int option_find(const char *name);
int value_find(int option, const char *value);

// These die instead, and say what would be right.
int option_named(const char *name, const char *where);
int value_named(int option, const char *value, const char *where);

#endif
