// Tells standard UTF-8 from other bytes.
#ifndef VLIFT_BASE_UTF8_H
#define VLIFT_BASE_UTF8_H

#include <stdbool.h>
#include <stddef.h>

// The length of the well-formed character that starts here; 0 when none does.
size_t utf8_character_length(const char *bytes, size_t length);
bool utf8_is_valid(const char *text);

#endif
