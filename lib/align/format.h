// What the writer and the reader of traces agree on.
#ifndef VLIFT_ALIGN_FORMAT_H
#define VLIFT_ALIGN_FORMAT_H

#include "base/buffer.h"

enum { TRACE_VERSION = 1 };

// Follows the method's name in an `enter` line.
#define TRACE_GUARANTEED " guaranteed"

// Appends a space and the text as one word: spaces, % and all but printable ASCII become %XX, and an empty
// text is a lone %.
void trace_add_word(Buffer *line, const char *text);
// Undoes that in place, and gives the word.
char *trace_decode_word(char *word);

#endif
