#include "ir/text.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, AFTER_SURROGATES = 0xE000, SUPPLEMENTARY = 0x10000 };

static const char escaped[] = "\"\\\n\r\t", escape_letters[] = "\"\\nrt";

static bool is_surrogate(int32_t code) {
    return code >= HIGH_SURROGATE && code < AFTER_SURROGATES;
}

// The character at *at, which is then passed; -1, passing nothing, if the encoding would not spell it so.
static int32_t next_sequence(const char **at, const char *end, Encoding encoding) {
    static const int32_t lowest[] = {0, 0, 0x80, 0x800, SUPPLEMENTARY};
    const unsigned char *bytes = (const unsigned char *)*at;
    int size = bytes[0] < 0x80 ? 1 : bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
    if ((bytes[0] & 0xC0) == 0x80 || bytes[0] > 0xF4 || end - *at < size)
        return -1;
    int32_t code = size == 1 ? bytes[0] : bytes[0] & (0x7F >> size);
    for (int i = 1; i < size; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return -1;
        code = code << 6 | (bytes[i] & 0x3F);
    }
    bool shortest = code >= lowest[size] || (encoding == AS_JAVA && code == 0 && size == 2);
    if (!shortest || (encoding == AS_JAVA ? size == 4 : is_surrogate(code) || code > 0x10FFFF))
        return -1;
    *at += size;
    return code;
}

// As next_sequence, but a pair of surrogates is one character.
static int32_t next_character(const char **at, const char *end, Encoding encoding) {
    int32_t code = next_sequence(at, end, encoding);
    if (code < HIGH_SURROGATE || code >= LOW_SURROGATE || *at == end)
        return code;
    const char *after = *at;
    int32_t low = next_sequence(&after, end, encoding);
    if (low < LOW_SURROGATE || low >= AFTER_SURROGATES)
        return code;
    *at = after;
    return SUPPLEMENTARY + ((code - HIGH_SURROGATE) << 10) + (low - LOW_SURROGATE);
}

static char *put_character(char *out, int32_t code, Encoding encoding) {
    if (encoding == AS_JAVA && code >= SUPPLEMENTARY) {
        out = put_character(out, HIGH_SURROGATE + ((code - SUPPLEMENTARY) >> 10), encoding);
        return put_character(out, LOW_SURROGATE + (code & 0x3FF), encoding);
    }
    if (code < 0x80 && (code != 0 || encoding == AS_BYTES)) {
        *out = (char)code;
        return out + 1;
    }
    int size = code < 0x800 ? 2 : code < SUPPLEMENTARY ? 3 : 4;
    for (int i = size - 1; i > 0; i--, code >>= 6)
        out[i] = (char)(0x80 | (code & 0x3F));
    out[0] = (char)((0xF00 >> size) | code);
    return out + size;
}

// Controls, lone surrogates, and characters that break lines or turn the text's direction.
static bool is_unprintable(int32_t code) {
    return code < ' ' || (code >= 0x7F && code <= 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069) || code == 0xFEFF || is_surrogate(code);
}

static bool is_plain(char c) {
    return c >= ' ' && c < 0x7F && c != '"' && c != '\\';
}

static const char *add_special(Buffer *out, const char *at, const char *end, Encoding encoding) {
    int32_t code = next_character(&at, end, encoding);
    const char *special = code > 0 && code < 0x80 ? strchr(escaped, code) : NULL;
    char bytes[4];
    if (code < 0)
        buffer_printf(out, "\\x%02x", (unsigned char)*at++);
    else if (special)
        buffer_add(out, (char[]){'\\', escape_letters[special - escaped]}, 2);
    else if (is_unprintable(code))
        buffer_printf(out, "\\u%04x", (unsigned)code);
    else
        buffer_add(out, bytes, (size_t)(put_character(bytes, code, AS_BYTES) - bytes));
    return at;
}

void text_add_quoted(Buffer *out, const char *bytes, size_t length, Encoding encoding) {
    buffer_add_char(out, '"');
    for (const char *at = bytes, *end = bytes + length; at < end;) {
        const char *start = at;
        while (at < end && is_plain(*at))
            at++;
        buffer_add(out, start, (size_t)(at - start));
        if (at < end)
            at = add_special(out, at, end, encoding);
    }
    buffer_add_char(out, '"');
}

static bool forbids_bare(char c) {
    return ((unsigned char)(c - '!') > '~' - '!') | (c == '"') | (c == '\\');
}

static bool can_stand_bare(const char *name, size_t length) {
    enum { BLOCK = 16 }; // a loop of fixed length with no early exit becomes one vector operation
    unsigned char forbidden = !length || name[0] >= '{' || name[0] == '@' || name[0] == '#' ||
                              name[0] == '*' || name[0] == '=' || (length == 1 && name[0] == '-');
    for (size_t i = 0; length < BLOCK && i < length; i++)
        forbidden |= forbids_bare(name[i]);
    for (size_t done = 0; length >= BLOCK && done < length; done += BLOCK) {
        const char *block = name + (done + BLOCK <= length ? done : length - BLOCK);
        for (int i = 0; i < BLOCK; i++)
            forbidden |= forbids_bare(block[i]);
    }
    return !forbidden;
}

void text_add_name(Buffer *out, const char *name, Encoding encoding) {
    size_t length = strlen(name);
    if (can_stand_bare(name, length))
        buffer_add(out, name, length);
    else
        text_add_quoted(out, name, length, encoding);
}

static int32_t read_hex(const char **at, const char *end, int digits) {
    char copy[5] = {0};
    if (end - *at < digits)
        return -1;
    memcpy(copy, *at, (size_t)digits);
    *at += digits;
    return (int)strspn(copy, "0123456789abcdefABCDEF") == digits ? (int32_t)strtol(copy, NULL, 16) : -1;
}

static char *put_escape(char *out, const char **at, const char *end, Encoding encoding) {
    char letter = *at < end ? *(*at)++ : '?';
    if (letter == 'u') {
        int32_t code = read_hex(at, end, 4);
        return code < 0 ? NULL : put_character(out, code, encoding);
    }
    const char *special = strchr(escape_letters, letter);
    int32_t byte = letter == 'x' ? read_hex(at, end, 2) : special ? escaped[special - escape_letters] : -1;
    if (byte < 0)
        return NULL;
    *out = (char)byte;
    return out + 1;
}

static char *recode_one(char *out, const char **at, const char *end, Encoding from, Encoding to) {
    int32_t code = next_character(at, end, from);
    if (code >= 0)
        return put_character(out, code, code ? to : AS_JAVA);
    *out = *(*at)++;
    return out + 1;
}

// Four bytes of UTF-8 become six of modified UTF-8; nothing else grows.
static char *allocate_for(Arena *arena, size_t length) {
    return arena_alloc(arena, length + length / 2 + 1);
}

char *text_decode(Arena *arena, const char *word, size_t length, Encoding encoding, size_t *decoded_length) {
    char *decoded = allocate_for(arena, length), *out = decoded;
    for (const char *at = word, *end = word + length; at < end;) {
        if (*at == '\\') {
            at++;
            out = put_escape(out, &at, end, encoding);
            if (!out)
                return NULL;
        } else if (*at & 0x80) {
            out = recode_one(out, &at, end, AS_BYTES, encoding);
        } else {
            *out++ = *at++;
        }
    }
    *decoded_length = (size_t)(out - decoded);
    return decoded;
}

const char *text_recode(Arena *arena, const char *text, Encoding from, Encoding to) {
    const char *end = text + strlen(text);
    char *recoded = allocate_for(arena, (size_t)(end - text));
    for (char *out = recoded; text < end;)
        out = recode_one(out, &text, end, from, to);
    return recoded;
}

const char *text_find_malformed(const char *text, Encoding encoding) {
    for (const char *end = text + strlen(text); text < end;)
        if (next_sequence(&text, end, encoding) < 0)
            return text;
    return NULL;
}
