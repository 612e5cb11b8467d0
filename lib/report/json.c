// Puts bytes, options and records into JSON.
#include "report/json.h"

#include <string.h>

#include "base/utf8.h"
#include "report/format.h"

static const char hex_digits[] = "0123456789abcdef";

static json_t *string_of(Buffer *text) {
    json_t *string = json_stringn_nocheck(text->bytes, text->length);
    buffer_free(text);
    return string;
}

// For bytes that are not all UTF-8.
static json_t *approximate(const char *bytes, size_t length) {
    Buffer text = {0};
    for (size_t i = 0, size; i < length; i += size ? size : 1) {
        size = utf8_character_length(bytes + i, length - i);
        if (size)
            buffer_add(&text, bytes + i, size);
        else
            buffer_add_text(&text, "\xEF\xBF\xBD");
    }
    return string_of(&text);
}

json_t *json_of_text(const char *text) {
    json_t *exact = json_string(text ? text : "");
    return exact || !text ? exact : approximate(text, strlen(text));
}

static void set_hex(json_t *object, const char *bytes, size_t length) {
    Buffer hex = {0};
    for (size_t i = 0; i < length; i++) {
        buffer_add_char(&hex, hex_digits[(unsigned char)bytes[i] >> 4]);
        buffer_add_char(&hex, hex_digits[bytes[i] & 15]);
    }
    json_object_set_new(object, "hex", string_of(&hex));
}

void json_set_bytes(json_t *object, const char *field, const char *bytes, size_t length) {
    json_t *exact = json_stringn(bytes, length);
    json_object_set_new(object, field, exact ? exact : approximate(bytes, length));
    if (!exact)
        set_hex(object, bytes, length);
}

void json_set_exact_bytes(json_t *object, const char *field, const char *bytes, size_t length) {
    if (json_object_set_new(object, field, json_stringn(bytes, length)) != 0)
        set_hex(object, bytes, length);
}

bool json_get_bytes(const json_t *object, const char *field, Buffer *bytes) {
    const json_t *text = json_object_get(object, field), *hex = json_object_get(object, "hex");
    if (!hex) {
        buffer_add(bytes, json_string_value(text), json_string_length(text));
        return json_is_string(text);
    }
    const char *digits = json_string_value(hex);
    size_t length = json_string_length(hex);
    if (!digits || length % 2 || strspn(digits, hex_digits) != length)
        return false;
    for (size_t i = 0; i < length; i += 2)
        buffer_add_char(bytes, (int)((strchr(hex_digits, digits[i]) - hex_digits) << 4 |
                                     (strchr(hex_digits, digits[i + 1]) - hex_digits)));
    return true;
}

json_t *json_of_options(void) {
    json_t *list = json_array();
    for (int i = 0; i < space_options()->count; i++) {
        const Option *option = &space_options()->at[i];
        json_t *values = json_array();
        EACH (value, option->values)
            json_array_append_new(values, json_of_text(*value));
        json_array_append_new(
            list, json_pack("{so ss so so so sb so si si}", "name", json_of_text(option->name), "kind",
                            option_kind_names[option->kind], "target", json_of_text(option->target), "owner",
                            json_of_text(option->owner), "descriptor", json_of_text(option->descriptor),
                            "boolean", option->is_boolean, "values", values, "variable",
                            space_first_variable(i), "bits", space_bits(i)));
    }
    return list;
}

static int add_to_buffer(const char *bytes, size_t length, void *buffer) {
    buffer_add(buffer, bytes, length);
    return 0;
}

void json_add_line(Buffer *out, json_t *value) {
    if (json_dump_callback(value, add_to_buffer, out, JSON_COMPACT | JSON_REAL_PRECISION(7)) != 0)
        die("out of memory");
    buffer_add_char(out, '\n');
    json_decref(value);
}

void json_print_line(FILE *out, json_t *value) {
    Buffer line = {0};
    json_add_line(&line, value);
    fwrite(line.bytes, 1, line.length, out);
    buffer_free(&line);
}
