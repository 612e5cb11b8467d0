// Prints the parts of records. Each word but a record's kind comes with a space before it.
#ifndef VLIFT_IR_PRINT_H
#define VLIFT_IR_PRINT_H

#include "ir/ir.h"
#include "ir/text.h"
#include "ir/words.h"

// These are short and many, so the usual case makes no call.
static inline void print_short(Buffer *out, char first, const char *text) {
    enum { ROOM = 32 };
    if (out->length + ROOM + 2 < out->capacity) {
        char *at = out->bytes + out->length, *limit = at + ROOM;
        for (*at++ = first; *text && at < limit;)
            *at++ = *text++;
        *at = '\0';
        out->length = (size_t)(at - out->bytes);
    } else {
        buffer_add_char(out, first);
    }
    if (*text)
        buffer_add_text(out, text);
}

static inline void print_kind(Buffer *out, const char *kind) {
    print_short(out, kind[0], kind + 1);
}

static inline void print_end(Buffer *out) {
    print_short(out, '\n', "");
}

static inline void print_word(Buffer *out, const char *word) {
    print_short(out, ' ', word);
}

void print_encoded(Buffer *out, const char *name, Encoding encoding);
void print_name(Buffer *out, const char *name);
void print_quoted(Buffer *out, const char *bytes, size_t length, Encoding encoding);
// `prefix` is one character, or 0 for none.
void print_prefixed(Buffer *out, char prefix, int64_t number);
void print_number(Buffer *out, int64_t number);
void print_label(Buffer *out, Label label);
void print_flags(Buffer *out, unsigned flags, const Words *words);
void print_reference(Buffer *out, const MemberRef *member, bool interface_implied);
void print_dynamic(Buffer *out, const Dynamic *dynamic);
void print_constant(Buffer *out, const Constant *constant);
void print_attributes(Buffer *out, const Attributes *attributes, bool nested);
void print_code(Buffer *out, const Code *code);

#endif
