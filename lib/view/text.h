// Writes text for people: in columns, with colour and tamed control characters on a terminal.
#ifndef VLIFT_VIEW_TEXT_H
#define VLIFT_VIEW_TEXT_H

#include <stdbool.h>
#include <stdio.h>

// A longer condition pushes only its own line to the right.
enum { MAX_COLUMN_WIDTH = 40 };

typedef enum { STYLE_PLAIN, STYLE_CONDITION, STYLE_GOOD, STYLE_BAD, STYLE_FAINT } Style;

typedef struct {
    FILE *file;
    bool is_terminal, has_colour;
} Pen;

Pen pen_for(FILE *file);

// Keeps the text on its line: control characters and bytes that are not UTF-8 appear as escapes.
void pen_write(const Pen *pen, Style style, const char *text);
void pen_write_bytes(const Pen *pen, const char *bytes, size_t length);
// Writes the text, pads it to the width, and adds the gap between columns.
void pen_column(const Pen *pen, Style style, const char *text, int width);
// An indented line of two columns.
void pen_row(const Pen *pen, const char *condition, int width, Style style, const char *text);

// Makes the column wide enough for the text, unless that is too long.
void widen_column(int *width, const char *text);

// "s", unless the decimal number is 1.
const char *plural(const char *number);

#endif
