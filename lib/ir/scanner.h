// Cuts a record stream into records, and a record into words. Each function dies, giving only the cause,
// on a word that does not fit; the reader adds the place.
#ifndef VLIFT_IR_SCANNER_H
#define VLIFT_IR_SCANNER_H

#include <stdio.h>

#include "ir/ir.h"
#include "ir/text.h"
#include "ir/words.h"

typedef struct {
    FILE *file;
    Buffer input;  // a window on the file
    size_t unread; // where the next record starts in it
    bool drained;  // the file has no more
    int line;
    char *at, *end; // the rest of the record; it ends with a NUL
    Arena *arena;   // takes what is read
} Scanner;

// Moves to the next line that is not blank. False at the end of the file.
bool scan_record(Scanner *scanner);

static inline bool scan_at_end(const Scanner *scanner) {
    return scanner->at == scanner->end;
}

// The length of the next word, if it has no quotes.
size_t scan_word_length(const Scanner *scanner);
void scan_skip(Scanner *scanner, size_t length);
_Noreturn void scan_fail(const Scanner *scanner, const char *expected);

// Passes the word if it comes next, without quotes.
bool scan_accept(Scanner *scanner, const char *word);
void scan_expect(Scanner *scanner, const char *word);
// The number of the next word in the table, passing it; or -1.
int scan_accept_among(Scanner *scanner, const Words *words);
int scan_among(Scanner *scanner, const Words *words);
// All that is left of the record.
int scan_flags(Scanner *scanner, const Words *words);

int64_t scan_number(Scanner *scanner, int64_t lowest, int64_t highest);
const char *scan_bytes(Scanner *scanner, Encoding encoding, size_t *length);
const char *scan_encoded(Scanner *scanner, Encoding encoding);
const char *scan_name(Scanner *scanner);
// NULL for a dash.
const char *scan_optional_name(Scanner *scanner);

#endif
