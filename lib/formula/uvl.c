// Reads the Universal Variability Language: a tree of features by indentation, then boolean constraints.
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "formula/clauses.h"
#include "formula/names.h"

#define BLANKS " \t\v\f"

enum { TAB_WIDTH = 8 };

// Without comments, and joined with the following lines while a bracket is open.
typedef struct {
    const char *text;
    int number, indent;
} Line;

typedef struct {
    FeatureModel model;
    VEC(Line) lines;
    int next;
    const char *at; // within the line last taken
} Reader;

bool uvl_recognise(const char *text) {
    for (const char *at = text; (at = strstr(at, "features")); at++) {
        const char *rest = at + strlen("features");
        rest += strspn(rest, BLANKS);
        if ((at == text || at[-1] == '\n') && (*rest == '\n' || *rest == '/'))
            return true;
    }
    return false;
}

static char *blank_out(char *from, const char *to, int *number) {
    for (; from < to; from++) {
        *number += *from == '\n';
        *from = ' ';
    }
    return from;
}

// Gives where the line ends.
static char *clean_line(Reader *reader, char *at, int *number) {
    int depth = 0;
    while (*at && (*at != '\n' || depth > 0)) {
        if (*at == '"' || *at == '\'') {
            char *end = at + 1 + strcspn(at + 1, (char[]){*at, '\n', '\0'});
            if (*end != *at)
                die("%s: a closing quote is missing", features_place(&reader->model));
            at = end + 1;
        } else if (!strncmp(at, "/*", 2)) {
            const char *end = strstr(at + 2, "*/");
            if (!end)
                die("%s: this comment is not closed", features_place(&reader->model));
            at = blank_out(at, end + 2, number);
        } else if (*at == '\n' || !strncmp(at, "//", 2)) {
            at = blank_out(at, at + (*at == '\n' ? 1 : strcspn(at, "\n")), number);
        } else {
            depth += (strchr("({[", *at) != NULL) - (strchr(")}]", *at) != NULL);
            at++;
        }
    }
    if (depth > 0)
        die("%s: a bracket is not closed", features_place(&reader->model));
    return at;
}

static void split_lines(Reader *reader, char *text) {
    for (int number = 1; *text; number++) {
        Line line = {.number = reader->model.line = number};
        for (; *text == ' ' || *text == '\t'; text++)
            line.indent += *text == ' ' ? 1 : TAB_WIDTH - line.indent % TAB_WIDTH;
        char *end = clean_line(reader, text, &number);
        bool is_last = !*end;
        *end = '\0';
        line.text = text + strspn(text, BLANKS);
        if (*line.text)
            *PUSH(reader->model.cnf.arena, reader->lines) = line;
        text = end + !is_last;
    }
}

// Takes the next line if it is indented more than this, and gives its indentation; else -1.
static int take_line_under(Reader *reader, int indent) {
    if (reader->next == reader->lines.count || reader->lines.at[reader->next].indent <= indent)
        return -1;
    const Line *line = &reader->lines.at[reader->next++];
    reader->at = line->text;
    reader->model.line = line->number;
    return line->indent;
}

static _Noreturn void expected(const Reader *reader, const char *what) {
    if (!*reader->at)
        die("%s: expected %s at the end of the line", features_place(&reader->model), what);
    die("%s: expected %s, not '%.40s'", features_place(&reader->model), what, reader->at);
}

static size_t word_length(const char *text) {
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] & 0x80 ||
           (text[length] && strchr("_.#%?\\;-", text[length])))
        length++;
    return length;
}

static bool accept(Reader *reader, const char *token) {
    size_t length = strlen(token);
    if (strncmp(reader->at, token, length) != 0 ||
        (isalpha((unsigned char)*token) && word_length(reader->at) != length))
        return false;
    reader->at += length + strspn(reader->at + length, BLANKS);
    return true;
}

static const char *read_name(Reader *reader) {
    const char *start = reader->at;
    bool is_quoted = *start == '"' || *start == '\'';
    size_t length = is_quoted ? strcspn(start + 1, (char[]){*start, '\0'}) : word_length(start);
    if (!length || (is_quoted && !start[1 + length]))
        expected(reader, "a name");
    reader->at += length + (is_quoted ? 2 : 0);
    accept(reader, "");
    return arena_strndup(reader->model.cnf.arena, start + is_quoted, length);
}

static void end_line(const Reader *reader) {
    if (*reader->at)
        expected(reader, "the end of the line");
}

static void check_depth(const Reader *reader, int depth) {
    if (depth > MODEL_MAX_DEPTH)
        die("%s: this is nested more than %d deep", features_place(&reader->model), MODEL_MAX_DEPTH);
}

static int read_formula(Reader *reader, int level, int depth);

static int read_operand(Reader *reader, int depth) {
    check_depth(reader, depth);
    if (accept(reader, "!"))
        return -read_operand(reader, depth + 1);
    if (accept(reader, "(")) {
        int inner = read_formula(reader, 0, depth + 1);
        if (!accept(reader, ")"))
            expected(reader, "a boolean operator or ')'");
        return inner;
    }
    const char *name = read_name(reader);
    int sign = accept(reader, "==") ? 1 : accept(reader, "!=") ? -1 : 0;
    if (!sign)
        return feature_named(&reader->model, name);
    int option = option_named(name, features_place(&reader->model));
    return sign * feature_for_value(&reader->model, option, read_name(reader));
}

static int implication(FeatureModel *model, int a, int b) {
    return features_or(model, -a, b);
}

// From the loosest; in UVL's grammar all group to the left.
static const struct {
    const char *spelling;
    int (*combine)(FeatureModel *, int, int);
} operators[] = {{"<=>", features_same}, {"=>", implication}, {"|", features_or}, {"&", features_and}};

static int read_formula(Reader *reader, int level, int depth) {
    if (level == LENGTH(operators))
        return read_operand(reader, depth);
    int left = read_formula(reader, level + 1, depth);
    while (accept(reader, operators[level].spelling))
        left = operators[level].combine(&reader->model, left, read_formula(reader, level + 1, depth));
    return left;
}

static int read_bound(Reader *reader) {
    if (accept(reader, "*"))
        return GROUP_UNLIMITED;
    if (!isdigit((unsigned char)*reader->at))
        expected(reader, "a number");
    char *end;
    long number = strtol(reader->at, &end, 10);
    reader->at = end + strspn(end, BLANKS);
    return number < GROUP_UNLIMITED ? (int)number : GROUP_UNLIMITED;
}

// After the `[` of [N] or [N..M].
static void read_bounds(Reader *reader, int *least, int *most) {
    *least = *most = read_bound(reader);
    if (accept(reader, ".."))
        *most = read_bound(reader);
    if (!accept(reader, "]"))
        expected(reader, "']'");
}

// After the `{`. Only a constraint among them would matter.
static void skip_attributes(Reader *reader) {
    for (int depth = 1; depth;) {
        if (accept(reader, "constraint") || accept(reader, "constraints"))
            die("%s: a constraint among attributes is not read; move it to the section `constraints`",
                features_place(&reader->model));
        if (!*reader->at)
            expected(reader, "'}'");
        depth += (*reader->at == '{') - (*reader->at == '}');
        if (word_length(reader->at) || (strchr("\"'", *reader->at) && reader->at[1] != reader->at[0]))
            read_name(reader);
        else
            reader->at += strchr("\"'", *reader->at) ? 2 : 1;
    }
    accept(reader, "");
}

static int read_feature(Reader *reader, int indent, int parent, int depth);

static void read_group(Reader *reader, int indent, int parent, int depth) {
    int least = 0, most = GROUP_UNLIMITED;
    bool is_mandatory = accept(reader, "mandatory");
    if (accept(reader, "alternative"))
        least = most = 1;
    else if (accept(reader, "or"))
        least = 1;
    else if (accept(reader, "["))
        read_bounds(reader, &least, &most);
    else if (!is_mandatory && !accept(reader, "optional"))
        expected(reader, "mandatory, optional, or, alternative or [N..M]");
    end_line(reader);
    Clause members = {0};
    for (int inner; (inner = take_line_under(reader, indent)) >= 0;) {
        int member = read_feature(reader, inner, parent, depth + 1);
        *PUSH(reader->model.cnf.arena, members) = member;
    }
    if (!members.count)
        die("%s: this group has no features indented under it", features_place(&reader->model));
    features_group(&reader->model, parent, &members, is_mandatory ? members.count : least, most);
}

static int read_feature(Reader *reader, int indent, int parent, int depth) {
    static const char *const types[] = {"Boolean", "Integer", "Real", "String"};
    check_depth(reader, depth);
    const char *name = read_name(reader);
    for (int i = 0; i < LENGTH(types); i++)
        if (!strcmp(name, types[i]) && *reader->at && *reader->at != '{')
            name = read_name(reader);
    if (accept(reader, "cardinality"))
        die("%s: a feature with several instances is not read", features_place(&reader->model));
    if (accept(reader, "{"))
        skip_attributes(reader);
    end_line(reader);
    int feature = feature_declare(&reader->model, name, parent);
    for (int inner; (inner = take_line_under(reader, indent)) >= 0;)
        read_group(reader, inner, feature, depth);
    return feature;
}

static void read_section(Reader *reader) {
    if (accept(reader, "features")) {
        end_line(reader);
        for (int indent; (indent = take_line_under(reader, 0)) >= 0;)
            read_feature(reader, indent, 0, 0);
    } else if (accept(reader, "constraints")) {
        end_line(reader);
        while (take_line_under(reader, -1) >= 0) {
            features_require(&reader->model, read_formula(reader, 0, 0));
            if (*reader->at)
                expected(reader, "a boolean operator");
        }
    } else if (accept(reader, "imports")) {
        die("%s: imports are not read; export the model as one file", features_place(&reader->model));
    } else if (accept(reader, "namespace") || accept(reader, "include")) {
        while (take_line_under(reader, 0) >= 0)
            continue;
    } else {
        expected(reader, "namespace, include, features or constraints");
    }
}

Cnf uvl_parse(Arena *arena, char *text, const char *name) {
    Reader reader = {.model = features_open(arena, name)};
    split_lines(&reader, text);
    while (take_line_under(&reader, -1) >= 0)
        read_section(&reader);
    return reader.model.cnf;
}
