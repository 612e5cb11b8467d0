// Text files as editors save them.
#ifndef VLIFT_BASE_PLAIN_TEXT_H
#define VLIFT_BASE_PLAIN_TEXT_H

#include "base/arena.h"

// UTF-8 with line feeds and plain spaces, from UTF-8, UTF-16 or UTF-32 with any line ends.
// Dies, naming the file, on binary data.
char *plain_text(Arena *arena, const char *bytes, size_t length, const char *name);

#endif
