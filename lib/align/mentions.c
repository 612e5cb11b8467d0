// Picks the words out of formulas: a word after = is a value, and any other is a name.
#include "align/mentions.h"

#include <string.h>

#include "formula/names.h"

static bool is_truth_value(const char *word) {
    return !strcmp(word, "true") || !strcmp(word, "false");
}

static Option *add_name(Arena *arena, Options *options, const char *name) {
    EACH (option, *options)
        if (!strcmp(option->name, name))
            return option;
    Option *option = PUSH(arena, *options);
    option->name = arena_strdup(arena, name);
    return option;
}

static void add_value(Arena *arena, Option *option, const char *value) {
    EACH (known, option->values)
        if (!strcmp(*known, value))
            return;
    *PUSH(arena, option->values) = arena_strdup(arena, value);
}

void mentions_add(Arena *arena, Options *options, const char *formula) {
    Buffer word = {0};
    Option *option = NULL;
    bool is_value = false;
    while (formula && *formula) {
        size_t length = bare_word_length(formula);
        bool quoted = *formula == '"';
        if (!length && !quoted) {
            if (*formula != ' ' && *formula != '\t')
                is_value = *formula == '=';
            formula += *formula == '<' && formula[1] == '-' ? 2 : 1;
            continue;
        }
        buffer_clear(&word);
        buffer_add(&word, formula, length);
        formula = quoted ? unquote_word(&word, formula) : formula + length;
        const char *text = word.length ? word.bytes : "";
        if (is_value && option)
            add_value(arena, option, text);
        else if (quoted || !(is_truth_value(text) || !strcmp(text, "not")))
            option = add_name(arena, options, text);
        is_value = false;
    }
    buffer_free(&word);
}

void option_make_boolean(Arena *arena, Option *option) {
    option->is_boolean = true;
    option->values.count = 0;
    add_value(arena, option, "false");
    add_value(arena, option, "true");
}

void mentions_complete(Arena *arena, Options *options) {
    EACH (option, *options) {
        bool is_boolean = true;
        EACH (value, option->values)
            is_boolean &= is_truth_value(*value);
        if (is_boolean)
            option_make_boolean(arena, option);
        else
            add_value(arena, option, "(other)");
    }
}
