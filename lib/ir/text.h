// Exact spellings of names, strings and bytes in the line format.
#ifndef VLIFT_IR_TEXT_H
#define VLIFT_IR_TEXT_H

#include <stdbool.h>

#include "base/arena.h"
#include "base/buffer.h"

// What a word stands for in memory. The text itself is always UTF-8.
typedef enum {
    AS_JAVA,  // modified UTF-8: a name or a string of a class file
    AS_BYTES, // any bytes: an entry's name or contents, or an option's value
} Encoding;

void text_add_quoted(Buffer *out, const char *bytes, size_t length, Encoding encoding);
// Without quotes if it cannot be taken for anything else.
void text_add_name(Buffer *out, const char *name, Encoding encoding);

// The bytes that a word spells, NUL-terminated, given without its quotes. NULL on a bad escape.
char *text_decode(Arena *arena, const char *word, size_t length, Encoding encoding, size_t *decoded_length);

// Where the first bytes that are no character stand, or NULL.
const char *text_find_malformed(const char *text, Encoding encoding);

// Between modified and standard UTF-8. Bytes with no counterpart stay as they are.
const char *text_recode(Arena *arena, const char *text, Encoding from, Encoding to);

#endif
