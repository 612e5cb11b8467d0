#include "ir/scanner.h"

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "ir/limits.h"

enum { READ_SIZE = 64 * 1024 };

static void refill(Scanner *scanner) {
    Buffer *input = &scanner->input;
    if (scanner->unread) {
        input->length -= scanner->unread;
        memmove(input->bytes, input->bytes + scanner->unread, input->length);
        scanner->unread = 0;
    }
    if (input->length > MAX_RECORD_SIZE)
        die("a record is longer than the limit of %d MiB", MAX_RECORD_SIZE >> 20);
    char block[READ_SIZE];
    size_t length = fread(block, 1, sizeof block, scanner->file);
    if (ferror(scanner->file))
        die("cannot read: %s", strerror(errno));
    if (memchr(block, 0, length))
        die("this is binary data, not records; cfparse makes records of jars and class files");
    buffer_add(input, block, length);
    scanner->drained = length < sizeof block;
}

static bool next_line(Scanner *scanner) {
    Buffer *input = &scanner->input;
    for (size_t searched = 0;; refill(scanner)) {
        size_t left = input->length - scanner->unread;
        char *newline =
            left ? memchr(input->bytes + scanner->unread + searched, '\n', left - searched) : NULL;
        if (newline || (left && scanner->drained)) {
            scanner->at = input->bytes + scanner->unread;
            scanner->end = newline ? newline : scanner->at + left;
            scanner->unread = (size_t)(scanner->end - input->bytes) + (newline != NULL);
            return true;
        }
        if (scanner->drained)
            return false;
        searched = left;
    }
}

static bool is_blank(char c) {
    return c == ' ' || c == '\t' || c == '\r';
}

void scan_skip(Scanner *scanner, size_t length) {
    scanner->at += length;
    while (is_blank(*scanner->at))
        scanner->at++;
}

bool scan_record(Scanner *scanner) {
    while (next_line(scanner)) {
        scanner->line += scanner->line < INT_MAX;
        while (scanner->end > scanner->at && is_blank(scanner->end[-1]))
            scanner->end--;
        *scanner->end = '\0';
        bool has_byte_order_mark = scanner->line == 1 && !strncmp(scanner->at, "\xEF\xBB\xBF", 3);
        scan_skip(scanner, has_byte_order_mark ? 3 : 0);
        if (!scan_at_end(scanner))
            return true;
    }
    return false;
}

size_t scan_word_length(const Scanner *scanner) {
    const char *at = scanner->at;
    while ((unsigned char)*at > ' ')
        at++;
    return (size_t)(at - scanner->at);
}

void scan_fail(const Scanner *scanner, const char *expected) {
    if (scan_at_end(scanner))
        die("expected %s, but the record ends", expected);
    size_t length = strcspn(scanner->at, " \t");
    die("expected %s, but found '%.*s'", expected, length < 60 ? (int)length : 60, scanner->at);
}

bool scan_accept(Scanner *scanner, const char *word) {
    size_t length = 0;
    for (; word[length]; length++)
        if (scanner->at[length] != word[length])
            return false;
    if ((unsigned char)scanner->at[length] > ' ')
        return false;
    scan_skip(scanner, length);
    return true;
}

void scan_expect(Scanner *scanner, const char *word) {
    if (!scan_accept(scanner, word))
        scan_fail(scanner, arena_printf(scanner->arena, "'%s'", word));
}

int scan_accept_among(Scanner *scanner, const Words *words) {
    for (int i = 0; i < words->count; i++)
        if (words->at[i] && scan_accept(scanner, words->at[i]))
            return i;
    return -1;
}

int scan_among(Scanner *scanner, const Words *words) {
    int number = scan_accept_among(scanner, words);
    if (number < 0)
        scan_fail(scanner, words->what);
    return number;
}

int scan_flags(Scanner *scanner, const Words *words) {
    int flags = 0;
    while (!scan_at_end(scanner))
        flags |= *scanner->at == '0' && words != &mark_words ? (int)scan_number(scanner, 0, MAX_U2)
                                                             : 1 << scan_among(scanner, words);
    return flags;
}

int64_t scan_number(Scanner *scanner, int64_t lowest, int64_t highest) {
    size_t length = scan_word_length(scanner);
    int64_t number = 0;
    size_t done = 0;
    // Nearly all numbers are short and decimal.
    for (; done < 9 && scanner->at[done] >= '0' && scanner->at[done] <= '9'; done++)
        number = number * 10 + (scanner->at[done] - '0');
    bool fits = length > 0;
    if (done < length) {
        char *end;
        errno = 0;
        number = strtoll(scanner->at, &end, strncmp(scanner->at, "0x", 2) ? 10 : 16);
        fits = !errno && end == scanner->at + length;
    }
    if (!fits || number < lowest || number > highest)
        scan_fail(scanner,
                  arena_printf(scanner->arena, "a number from %" PRId64 " to %" PRId64, lowest, highest));
    scan_skip(scanner, length);
    return number;
}

static size_t quoted_length(const Scanner *scanner) {
    const char *at = scanner->at + 1;
    for (; *at != '"'; at++) {
        at += *at == '\\';
        if (!*at)
            die("a closing quote is missing");
    }
    return (size_t)(at + 1 - scanner->at);
}

const char *scan_bytes(Scanner *scanner, Encoding encoding, size_t *length) {
    size_t quotes = *scanner->at == '"';
    size_t spelled = quotes ? quoted_length(scanner) : scan_word_length(scanner);
    if (!spelled || strchr("@{}|", *scanner->at))
        scan_fail(scanner, "a name or a string");
    const char *bytes =
        text_decode(scanner->arena, scanner->at + quotes, spelled - 2 * quotes, encoding, length);
    if (!bytes)
        die("a backslash must be followed by one of \" \\ n r t, by x and two hex digits, or by u and four");
    scan_skip(scanner, spelled);
    return bytes;
}

// The length of the next word if it stands for itself, as most do; else 0.
static size_t literal_length(const Scanner *scanner) {
    const char *at = scanner->at;
    if (*at == '"' || *at == '@' || *at >= '{')
        return 0;
    while ((signed char)*at > ' ' && *at != '\\')
        at++;
    return (unsigned char)*at <= ' ' ? (size_t)(at - scanner->at) : 0;
}

const char *scan_encoded(Scanner *scanner, Encoding encoding) {
    size_t length = literal_length(scanner);
    const char *text;
    if (length) {
        text = arena_strndup(scanner->arena, scanner->at, length);
        scan_skip(scanner, length);
    } else {
        text = scan_bytes(scanner, encoding, &length);
        if (strlen(text) != length)
            die("a name cannot hold a zero byte; in a Java string, write \\u0000");
    }
    if (encoding == AS_JAVA && length > MAX_U2)
        die("a name or a string has %zu bytes, over the limit of %d", length, MAX_U2);
    return text;
}

const char *scan_name(Scanner *scanner) {
    return scan_encoded(scanner, AS_JAVA);
}

const char *scan_optional_name(Scanner *scanner) {
    return scan_accept(scanner, "-") ? NULL : scan_name(scanner);
}
