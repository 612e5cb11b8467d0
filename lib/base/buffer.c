#include "base/buffer.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

static char *reserve(Buffer *buffer, size_t more) {
    size_t needed = buffer->length + more + 1;
    if (needed > buffer->capacity) {
        buffer->capacity = needed * 2 + 64;
        char *grown = realloc(buffer->bytes, buffer->capacity);
        if (!grown)
            die("out of memory");
        buffer->bytes = grown;
    }
    return buffer->bytes + buffer->length;
}

static void advance(Buffer *buffer, size_t length) {
    buffer->length += length;
    buffer->bytes[buffer->length] = '\0';
}

void buffer_add(Buffer *buffer, const void *bytes, size_t length) {
    char *end = reserve(buffer, length);
    if (length)
        memcpy(end, bytes, length);
    advance(buffer, length);
}

void buffer_add_char(Buffer *buffer, int byte) {
    *reserve(buffer, 1) = (char)byte;
    advance(buffer, 1);
}

void buffer_add_text(Buffer *buffer, const char *text) {
    buffer_add(buffer, text, strlen(text));
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t length = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    char *end = reserve(buffer, length);
    va_start(arguments, format);
    vsnprintf(end, length + 1, format, arguments);
    va_end(arguments);
    advance(buffer, length);
}

void buffer_read(Buffer *buffer, FILE *file, const char *name) {
    enum { STEP = 64 * 1024 };
    size_t length;
    do {
        length = fread(reserve(buffer, STEP), 1, STEP, file);
        advance(buffer, length);
    } while (length == STEP);
    if (ferror(file))
        die("%s: %s", name, strerror(errno));
}

void buffer_clear(Buffer *buffer) {
    buffer->length = 0;
    if (buffer->bytes)
        buffer->bytes[0] = '\0';
}

void buffer_free(Buffer *buffer) {
    free(buffer->bytes);
    *buffer = (Buffer){0};
}
