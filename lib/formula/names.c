// Spells and finds options and values, and suggests the nearest when a name is wrong.
#include "formula/names.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_COMPARED = 64, MOST_SUGGESTED = 3, MOST_VALUES_LISTED = 12 };

size_t bare_word_length(const char *text) {
    size_t length = 0;
    for (;; length++) {
        unsigned char c = (unsigned char)text[length];
        bool in_word = c >= 0x80 || isalnum(c) || (c && strchr("_.$-+:/", c));
        if (!in_word || (c == '-' && text[length + 1] == '>'))
            return length;
    }
}

static const char escaped[] = "\"\\\n\r", escapes[] = "\"\\nr";

void quote_word(Buffer *out, const char *word) {
    buffer_add_char(out, '"');
    for (; *word; word++) {
        const char *special = strchr(escaped, *word);
        if (special)
            buffer_add_char(out, '\\');
        buffer_add_char(out, special ? escapes[special - escaped] : *word);
    }
    buffer_add_char(out, '"');
}

const char *unquote_word(Buffer *word, const char *text) {
    for (text++; *text && *text != '"'; text++) {
        const char *special = *text == '\\' && text[1] ? strchr(escapes, text[1]) : NULL;
        buffer_add_char(word, special ? escaped[special - escapes] : *text);
        text += special != NULL;
    }
    return *text ? text + 1 : NULL;
}

int option_find(const char *name) {
    for (int i = 0; i < space_options()->count; i++)
        if (!strcmp(space_options()->at[i].name, name))
            return i;
    return -1;
}

int value_find(int option, const char *value) {
    const Option *of = &space_options()->at[option];
    for (int i = 0; i < of->values.count; i++)
        if (!strcmp(of->values.at[i], value))
            return i;
    return -1;
}

// The edit distance, ignoring case. A name that holds the other, as Shop.EURO holds EURO, is one edit away.
static int distance(const char *a, const char *b) {
    int columns = (int)strnlen(b, LONGEST_COMPARED), row[LONGEST_COMPARED + 1];
    for (int j = 0; j <= columns; j++)
        row[j] = j;
    for (int i = 0; a[i] && i < LONGEST_COMPARED; i++) {
        int diagonal = row[0]++;
        for (int j = 1; j <= columns; j++) {
            int replaced = diagonal + (tolower((unsigned char)a[i]) != tolower((unsigned char)b[j - 1]));
            int shifted = 1 + (row[j] < row[j - 1] ? row[j] : row[j - 1]);
            diagonal = row[j];
            row[j] = replaced < shifted ? replaced : shifted;
        }
    }
    bool nested = strlen(a) > 2 && columns > 2 && (strcasestr(a, b) || strcasestr(b, a));
    return nested && row[columns] > 1 ? 1 : row[columns];
}

// Messages are built on the stack, since die() may jump away.
static void list_word(char *list, size_t size, const char *word) {
    size_t used = strlen(list);
    snprintf(list + used, size - used, "%s%s", used ? ", " : "", word);
}

int option_named(const char *name, const char *where) {
    int found = option_find(name);
    if (found >= 0)
        return found;
    if (!space_options()->count)
        die("%s: no option is named %.200s: the program has no options", where, name);
    int least = LONGEST_COMPARED, listed = 0;
    EACH (option, *space_options()) {
        int edits = distance(name, option->name);
        least = edits < least ? edits : least;
    }
    char nearest[512] = "";
    EACH (option, *space_options())
        if (distance(name, option->name) == least && listed++ < MOST_SUGGESTED)
            list_word(nearest, sizeof nearest, option->name);
    die("%s: no option is named %.200s; the nearest: %s", where, name, nearest);
}

int value_named(int option, const char *value, const char *where) {
    int found = value_find(option, value);
    if (found >= 0)
        return found;
    const Option *of = &space_options()->at[option];
    char values[512] = "";
    for (int i = 0; i < of->values.count && i <= MOST_VALUES_LISTED; i++)
        list_word(values, sizeof values, i < MOST_VALUES_LISTED ? of->values.at[i] : "...");
    die("%s: %s has no value '%.200s'; it has %s", where, of->name, value, values);
}
