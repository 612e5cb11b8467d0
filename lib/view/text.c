// Columns, colours and escapes.
#include "view/text.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/utf8.h"

Pen pen_for(FILE *file) {
    const char *no_colour = getenv("NO_COLOR"), *terminal = getenv("TERM");
    Pen pen = {.file = file, .is_terminal = isatty(fileno(file))};
    pen.has_colour =
        pen.is_terminal && !(no_colour && *no_colour) && !(terminal && !strcmp(terminal, "dumb"));
    return pen;
}

void pen_write_bytes(const Pen *pen, const char *bytes, size_t length) {
    size_t written = 0;
    for (size_t i = 0; i < length;) {
        unsigned char c = (unsigned char)bytes[i];
        size_t size = utf8_character_length(bytes + i, length - i);
        bool is_control =
            (c < ' ' && c != '\t') || c == 0x7F || (size == 2 && c == 0xC2 && !(bytes[i + 1] & 0x20));
        if (size && !is_control) {
            i += size;
            continue;
        }
        fwrite(bytes + written, 1, i - written, pen->file);
        if (c == '\n' || c == '\r')
            fputs(c == '\n' ? "\\n" : "\\r", pen->file);
        else
            fprintf(pen->file, "\\x%02x", c);
        written = ++i;
    }
    fwrite(bytes + written, 1, length - written, pen->file);
}

void pen_write(const Pen *pen, Style style, const char *text) {
    static const int codes[] = {
        [STYLE_CONDITION] = 36, [STYLE_GOOD] = 32, [STYLE_BAD] = 31, [STYLE_FAINT] = 2};
    bool coloured = pen->has_colour && style != STYLE_PLAIN && *text;
    if (coloured)
        fprintf(pen->file, "\033[%dm", codes[style]);
    pen_write_bytes(pen, text, strlen(text));
    if (coloured)
        fputs("\033[0m", pen->file);
}

static int width_of(const char *text) {
    int width = 0;
    for (; *text; text++)
        width += (*text & 0xC0) != 0x80;
    return width;
}

void pen_column(const Pen *pen, Style style, const char *text, int width) {
    pen_write(pen, style, text);
    int missing = width - width_of(text);
    fprintf(pen->file, "%*s", 2 + (missing > 0 ? missing : 0), "");
}

void pen_row(const Pen *pen, const char *condition, int width, Style style, const char *text) {
    fputs("  ", pen->file);
    pen_column(pen, STYLE_CONDITION, condition, width);
    pen_write(pen, style, text);
    fputc('\n', pen->file);
}

void widen_column(int *width, const char *text) {
    int needed = width_of(text);
    if (needed > *width && needed <= MAX_COLUMN_WIDTH)
        *width = needed;
}

const char *plural(const char *number) {
    return strcmp(number, "1") != 0 ? "s" : "";
}
