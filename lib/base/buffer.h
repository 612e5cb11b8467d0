// A growable run of bytes on the heap, always followed by a NUL once it holds any.
#ifndef VLIFT_BASE_BUFFER_H
#define VLIFT_BASE_BUFFER_H

#include <stddef.h>
#include <stdio.h>

#include "base/diag.h"

// Starts as {0}.
typedef struct {
    char *bytes;
    size_t length, capacity;
} Buffer;

void buffer_add(Buffer *buffer, const void *bytes, size_t length);
void buffer_add_char(Buffer *buffer, int byte);
void buffer_add_text(Buffer *buffer, const char *text);
void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2);
// Appends the rest of the file; dies, naming it, on a read error.
void buffer_read(Buffer *buffer, FILE *file, const char *name);
void buffer_clear(Buffer *buffer);
void buffer_free(Buffer *buffer);

#endif
