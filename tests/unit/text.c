// Property: any bytes, printed as a word, read back as the same bytes, and the word is one line of UTF-8.
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "ir/scanner.h"

enum { ROUNDS = 200000, MAX_PIECES = 6 };

// Pieces that meet in awkward ways: surrogates, overlong and cut sequences, and the format's own signs.
static const char *const pieces[] = {"a",
                                     " ",
                                     "\"",
                                     "\\",
                                     "\n",
                                     "-",
                                     "{",
                                     "@",
                                     "\xC0\x80",
                                     "\xED\xA0\xBD",
                                     "\xED",
                                     "\xC3\xA9",
                                     "\xED\xB8\x80",
                                     "\xE0\x80\x80",
                                     "\xF0\x9F\x98\x80",
                                     "\xFF",
                                     "\x80",
                                     "\x7F",
                                     "\xE2\x80\xA8",
                                     "\xF4\x90\x80\x80"};

static void check(const char *name, Encoding encoding) {
    Arena arena = {0};
    Buffer word = {0};
    text_add_name(&word, name, encoding);
    if (strchr(word.bytes, '\n') || mbstowcs(NULL, word.bytes, 0) == (size_t)-1)
        die("%s is not one line of UTF-8", word.bytes);
    Scanner scanner = {.at = word.bytes, .end = word.bytes + word.length, .arena = &arena};
    if (scan_accept(&scanner, "-") || strcmp(scan_encoded(&scanner, encoding), name) != 0 ||
        !scan_at_end(&scanner))
        die("%s does not read back", word.bytes);
    buffer_free(&word);
    arena_free(&arena);
}

int main(void) {
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        die("there is no UTF-8 locale");
    srand(1);
    Buffer name = {0};
    for (int round = 0; round < ROUNDS; round++) {
        buffer_clear(&name);
        buffer_add_text(&name, "");
        for (int count = rand() % MAX_PIECES; count > 0; count--)
            buffer_add_text(&name, pieces[rand() % LENGTH(pieces)]);
        check(name.bytes, AS_JAVA);
        check(name.bytes, AS_BYTES);
    }
    buffer_free(&name);
    return 0;
}
