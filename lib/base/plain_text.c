#include "base/plain_text.h"

#include <iconv.h>
#include <stdbool.h>
#include <string.h>

// `?` stands for any byte but NUL: without a byte-order mark, UTF-16 shows in its first ASCII character.
static const struct {
    const char *start;
    size_t length, skip;
    const char *encoding;
} marks[] = {
    {"\xEF\xBB\xBF", 3, 3, NULL},   {"\xFF\xFE\0\0", 4, 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, 4, "UTF-32BE"},
    {"\xFF\xFE", 2, 2, "UTF-16LE"}, {"\xFE\xFF", 2, 2, "UTF-16BE"},     {"?\0", 2, 0, "UTF-16LE"},
    {"\0?", 2, 0, "UTF-16BE"},
};

static bool starts_with(const char *bytes, size_t length, const char *pattern, size_t pattern_length) {
    for (size_t i = 0; i < pattern_length; i++)
        if (i >= length || (pattern[i] == '?' ? !bytes[i] : bytes[i] != pattern[i]))
            return false;
    return true;
}

static char *convert(Arena *arena, const char *bytes, size_t *length, const char *encoding,
                     const char *name) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (converter == (iconv_t)-1) // NOLINT(performance-no-int-to-ptr)
        die("%s: this system cannot read %s; save it as UTF-8", name, encoding);
    size_t room = 2 * *length;
    char *text = arena_alloc(arena, room + 1), *in = (char *)bytes, *out = text;
    bool converted = iconv(converter, &in, length, &out, &room) != (size_t)-1;
    iconv_close(converter);
    if (!converted)
        die("%s: it starts as %s text, but is none; save it as UTF-8", name, encoding);
    *length = (size_t)(out - text);
    return text;
}

char *plain_text(Arena *arena, const char *bytes, size_t length, const char *name) {
    for (int i = 0; i < LENGTH(marks); i++)
        if (starts_with(bytes, length, marks[i].start, marks[i].length)) {
            bytes += marks[i].skip;
            length -= marks[i].skip;
            if (marks[i].encoding)
                bytes = convert(arena, bytes, &length, marks[i].encoding, name);
            break;
        }
    if (length && bytes[length - 1] == '\x1A') // the end-of-file mark of DOS
        length--;
    char *text = arena_alloc(arena, length + 1), *out = text;
    for (size_t i = 0; i < length; i++) {
        if (!bytes[i])
            die("%s: this is binary data, not text", name);
        if (starts_with(bytes + i, length - i, "\xC2\xA0", 2)) {
            *out++ = ' ';
            i++;
        } else if (!starts_with(bytes + i, length - i, "\r\n", 2)) {
            *out++ = bytes[i] == '\r' ? '\n' : bytes[i];
        }
    }
    return text;
}
