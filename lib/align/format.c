// Names and values as single words of a trace.
#include "align/format.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

void trace_add_word(Buffer *line, const char *text) {
    buffer_add_text(line, *text ? " " : " %");
    for (; *text; text++) {
        if (*text > ' ' && *text <= '~' && *text != '%')
            buffer_add_char(line, *text);
        else
            buffer_printf(line, "%%%02X", (unsigned char)*text);
    }
}

char *trace_decode_word(char *word) {
    char *to = word;
    for (const char *from = strcmp(word, "%") != 0 ? word : ""; *from; from++) {
        if (*from == '%' && isxdigit((unsigned char)from[1]) && isxdigit((unsigned char)from[2])) {
            *to++ = (char)strtol((char[]){from[1], from[2], 0}, NULL, 16);
            from += 2;
        } else {
            *to++ = *from;
        }
    }
    *to = 0;
    return word;
}
