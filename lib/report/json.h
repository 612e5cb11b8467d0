// JSON for text that may hold any bytes.
#ifndef VLIFT_REPORT_JSON_H
#define VLIFT_REPORT_JSON_H

#include <jansson.h>

#include "base/buffer.h"
#include "base/option.h"

// A string in which U+FFFD stands for each byte that is not UTF-8.
json_t *json_of_text(const char *text);
// Sets the field to such a string, and where that loses something, also "hex" to the exact bytes.
void json_set_bytes(json_t *object, const char *field, const char *bytes, size_t length);
// Sets only "hex" for bytes that are not UTF-8, since they may be many.
void json_set_exact_bytes(json_t *object, const char *field, const char *bytes, size_t length);
// Appends the bytes that either stored; false when the fields are malformed.
bool json_get_bytes(const json_t *object, const char *field, Buffer *bytes);

// The options of the open space.
json_t *json_of_options(void);

// Each writes the value on one line, and releases it.
void json_add_line(Buffer *out, json_t *value);
void json_print_line(FILE *out, json_t *value);

#endif
