// Reads formulas by precedence climbing, and lists of options.
#include "formula/parse.h"

#include <ctype.h>
#include <string.h>

enum { MAX_DEPTH = 500, MAX_WORD = 4096 };

typedef struct {
    const char *text, *next, *where;
    int depth;
    char word[MAX_WORD + 1];
} Parser;

// Longer spellings come before their prefixes. The words are those of FeatureIDE's constraints.
static const struct {
    const char *spelling;
    int precedence, operation;
} operators[] = {
    {"<->", 1, bddop_biimp}, {"<=>", 1, bddop_biimp},   {"iff", 1, bddop_biimp}, {"->", 2, bddop_imp},
    {"=>", 2, bddop_imp},    {"implies", 2, bddop_imp}, {"||", 3, bddop_or},     {"|", 3, bddop_or},
    {"or", 3, bddop_or},     {"&&", 4, bddop_and},      {"&", 4, bddop_and},     {"and", 4, bddop_and},
};

static _Noreturn void expected(const Parser *parser, const char *what) {
    if (!*parser->next)
        die("%s: expected %s at the end of '%.200s'", parser->where, what, parser->text);
    die("%s: expected %s at column %d, before '%.40s'", parser->where, what,
        (int)(parser->next - parser->text) + 1, parser->next);
}

static bool looking_at(Parser *parser, const char *token) {
    while (isspace((unsigned char)*parser->next))
        parser->next++;
    size_t length = strlen(token);
    return !strncmp(parser->next, token, length) &&
           (!isalpha((unsigned char)*token) || bare_word_length(parser->next) == length);
}

static bool accept(Parser *parser, const char *token) {
    bool found = looking_at(parser, token);
    if (found)
        parser->next += strlen(token);
    return found;
}

static bool at_end(Parser *parser) {
    return looking_at(parser, "") && !*parser->next;
}

static size_t keep_word(Parser *parser, const char *word, size_t length) {
    size_t kept = length < MAX_WORD ? length : MAX_WORD;
    if (kept)
        memcpy(parser->word, word, kept);
    parser->word[kept] = '\0';
    return length;
}

// In a list a word runs up to one of `stops`; in a formula, where that is NULL, it has only word characters.
static const char *read_word(Parser *parser, const char *stops, const char *what) {
    size_t length;
    if (looking_at(parser, "\"")) {
        Buffer word = {0};
        const char *after = unquote_word(&word, parser->next);
        length = keep_word(parser, word.bytes, word.length);
        buffer_free(&word);
        if (!after)
            die("%s: the quote at column %d is not closed", parser->where,
                (int)(parser->next - parser->text) + 1);
        parser->next = after;
    } else {
        length = stops ? strcspn(parser->next, stops) : bare_word_length(parser->next);
        while (length && isspace((unsigned char)parser->next[length - 1]))
            length--;
        if (!length && what)
            expected(parser, what);
        parser->next += keep_word(parser, parser->next, length);
    }
    if (length > MAX_WORD)
        die("%s: a name or value is longer than %d bytes", parser->where, MAX_WORD);
    return parser->word;
}

// The value that an option's name stands for when no value follows it.
static int value_when_on(const Parser *parser, int option) {
    const Option *of = &space_options()->at[option];
    int on = of->values.count == 2 ? value_find(option, "true") : -1;
    if (on < 0)
        die("%s: %s is no boolean, so it needs a value, as in %s=%s", parser->where, of->name, of->name,
            of->values.at[0]);
    return on;
}

static BDD negated(BDD set) {
    set_update(&set, bddop_xor, bddtrue);
    return set;
}

static BDD parse_comparison(Parser *parser) {
    int option = option_named(read_word(parser, NULL, "an option"), parser->where);
    bool differs = accept(parser, "!=");
    if (!differs && (looking_at(parser, "=>") || !(accept(parser, "==") || accept(parser, "="))))
        return space_option_is(option, value_when_on(parser, option));
    BDD set = space_option_is(option, value_named(option, read_word(parser, NULL, "a value"), parser->where));
    return differs ? negated(set) : set;
}

static BDD parse_binary(Parser *parser, int least_precedence);

static BDD parse_operand(Parser *parser) {
    bool negate = false;
    while (accept(parser, "!") || accept(parser, "~") ||
           (looking_at(parser, "not") && option_find("not") < 0 && accept(parser, "not")))
        negate = !negate;
    BDD set;
    if (accept(parser, "(")) {
        set = parse_binary(parser, 0);
        if (!accept(parser, ")"))
            expected(parser, "an operator or ')'");
    } else if (accept(parser, "true")) {
        set = bddtrue;
    } else if (accept(parser, "false")) {
        set = bddfalse;
    } else {
        set = parse_comparison(parser);
    }
    return negate ? negated(set) : set;
}

static BDD parse_binary(Parser *parser, int least_precedence) {
    if (++parser->depth > MAX_DEPTH)
        die("%s: the formula is nested more than %d deep", parser->where, MAX_DEPTH);
    BDD set = parse_operand(parser);
    for (;;) {
        int i = 0;
        while (i < LENGTH(operators) && !looking_at(parser, operators[i].spelling))
            i++;
        if (i == LENGTH(operators) || operators[i].precedence < least_precedence)
            break;
        accept(parser, operators[i].spelling);
        bool groups_left = operators[i].operation != bddop_imp;
        set_absorb(&set, operators[i].operation, parse_binary(parser, operators[i].precedence + groups_left));
    }
    parser->depth--;
    return set;
}

BDD formula_parse(const char *text, const char *where) {
    Parser parser = {.text = text, .next = text, .where = where};
    BDD set = parse_binary(&parser, 0);
    if (!at_end(&parser))
        expected(&parser, "an operator (&, |, -> or <->)");
    set_absorb(&set, bddop_and, space_all());
    return set;
}

BDD configuration_parse(const char *list, const char *where) {
    Parser parser = {.text = list, .next = list, .where = where};
    int values[SPACE_MAX_OPTIONS] = {0};
    bool listed[SPACE_MAX_OPTIONS] = {0};
    while (!at_end(&parser)) {
        int option = option_named(read_word(&parser, ",=", "an option"), where);
        int value = accept(&parser, "=") ? value_named(option, read_word(&parser, ",", NULL), where)
                                         : value_when_on(&parser, option);
        if (listed[option] && values[option] != value)
            die("%s: %s is given two values", where, space_options()->at[option].name);
        listed[option] = true;
        values[option] = value;
        if (!accept(&parser, ",") && !at_end(&parser))
            expected(&parser, "a comma");
    }
    return space_configuration(values);
}
