// Reads DIMACS CNF as feature-model tools write it, with `c NUMBER NAME` lines anywhere.
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "formula/cnf.h"
#include "formula/names.h"

#define BLANKS " \t\v\f"

typedef struct {
    Cnf cnf;
    const char *name;
    int line;
    Clause open; // the clause that no 0 has ended yet
    int header_line, highest_variable, named_options;
    long stated_variables, stated_clauses;
} Reader;

static bool starts_with_word(const char *line, char letter) {
    return tolower((unsigned char)line[0]) == letter && (!line[1] || isspace((unsigned char)line[1]));
}

static bool is_header(const char *line) {
    return starts_with_word(line, 'p') && !strncasecmp(line + 1 + strspn(line + 1, BLANKS), "cnf", 3);
}

// A header tells, and without one, a line that names a variable or a clause with its closing 0.
bool dimacs_recognise(const char *text) {
    for (const char *line = text; *line; line += strcspn(line, "\n")) {
        line += strspn(line, BLANKS "\n");
        bool names =
            starts_with_word(line, 'c') && isdigit((unsigned char)line[1 + strspn(line + 1, BLANKS)]);
        size_t numbers = strspn(line, "-0123456789" BLANKS);
        if (is_header(line) || names || (numbers > 2 && numbers == strcspn(line, "\n") && strpbrk(line, "0")))
            return true;
    }
    return false;
}

static CnfVariable *variable_numbered(Reader *reader, long number) {
    if (number > CNF_MAX_VARIABLES || number < -CNF_MAX_VARIABLES)
        die("%s:%d: a variable's number is above the limit of %d", reader->name, reader->line,
            CNF_MAX_VARIABLES);
    while (reader->cnf.variables.count <= labs(number))
        (void)PUSH(reader->cnf.arena, reader->cnf.variables);
    return &reader->cnf.variables.at[labs(number)];
}

static const char *place(const Reader *reader) {
    return arena_printf(reader->cnf.arena, "%s:%d", reader->name, reader->line);
}

static bool is_ascii(const char *text) {
    while (*text && !(*text & 0x80))
        text++;
    return !*text;
}

static bool options_are_ascii(void) {
    bool ascii = true;
    EACH (option, *space_options()) {
        ascii &= is_ascii(option->name);
        EACH (value, option->values)
            ascii &= is_ascii(*value);
    }
    return ascii;
}

// After the `c`. A `$` after the number marks a variable that the exporter made up; its name still counts.
static void read_comment(Reader *reader, char *text) {
    char *name;
    long number = strtol(text, &name, 10);
    name += *name == '$';
    if (number <= 0 || !isspace((unsigned char)*name))
        return;
    name += strspn(name, BLANKS);
    if (*name == '"' && strchr(name + 1, '"'))
        *strrchr(++name, '"') = '\0';
    if (!utf8_is_valid(name) && !options_are_ascii()) // in a legacy code page it would miss its option
        die("%s: this name is not UTF-8; save the model as UTF-8", place(reader));
    CnfVariable meaning = cnf_meaning_of(name, place(reader));
    // Kconfig exporters put the type after the name. Other words make it a sentence, as in "c 2 DEBUG
    // builds".
    char *type = name + strcspn(name, BLANKS);
    static const char *const types[] = {"bool", "boolean", "tristate", "choice_bool", "hidden_bool"};
    for (int i = 0; i < LENGTH(types) && *type && !meaning.is_option; i++)
        if (!strcmp(type + strspn(type, BLANKS), types[i])) {
            *type = '\0';
            meaning = cnf_meaning_of(name, place(reader));
        }
    if (!meaning.is_option)
        return;
    CnfVariable *variable = variable_numbered(reader, number);
    if (variable->is_option && (variable->option != meaning.option || variable->value != meaning.value))
        die("%s: variable %ld is named twice, after %s and %s", place(reader), number,
            space_options()->at[variable->option].name, name);
    *variable = meaning;
    reader->named_options++;
}

static void read_header(Reader *reader, char *line) {
    char *numbers = strcasestr(line, "cnf") + strlen("cnf"), *middle, *end;
    reader->stated_variables = strtol(numbers, &middle, 10);
    reader->stated_clauses = strtol(middle, &end, 10);
    if (middle == numbers || end == middle || *end)
        die("%s: the header should read `p cnf VARIABLES CLAUSES`", place(reader));
    if (reader->header_line)
        die("%s: a second header; the first is on line %d", place(reader), reader->header_line);
    reader->header_line = reader->line;
}

static void end_clause(Reader *reader) {
    *PUSH(reader->cnf.arena, reader->cnf.clauses) = reader->open;
    reader->open = (Clause){0};
}

static void read_literals(Reader *reader, char *text) {
    while (*text && *text != '#' && !starts_with_word(text, 'c')) {
        char *end;
        long literal = strtol(text, &end, 10);
        if (end == text || (*end && !isspace((unsigned char)*end)))
            die("%s: expected a variable's number, not '%.40s'", place(reader), text);
        text = end + strspn(end, BLANKS);
        if (!literal) {
            end_clause(reader);
            continue;
        }
        variable_numbered(reader, literal);
        if (labs(literal) > reader->highest_variable)
            reader->highest_variable = (int)labs(literal);
        if (reader->open.count == CNF_MAX_CLAUSE)
            die("%s: a clause has more than %d literals; each ends with 0", place(reader), CNF_MAX_CLAUSE);
        *PUSH(reader->cnf.arena, reader->open) = (int)literal;
    }
}

static void check_totals(const Reader *reader) {
    const char *name = reader->name;
    int line = reader->header_line, clauses = reader->cnf.clauses.count;
    if (line && reader->stated_clauses != clauses)
        warn("%s:%d: the header says %ld clauses, but there are %d; all are used", name, line,
             reader->stated_clauses, clauses);
    if (line && reader->stated_variables < reader->highest_variable)
        warn("%s:%d: the header says %ld variables, but the clauses use %d", name, line,
             reader->stated_variables, reader->highest_variable);
    if (clauses && !reader->named_options)
        warn("%s: no `c NUMBER NAME` line names an option, so the model rules nothing out", name);
}

Cnf dimacs_parse(Arena *arena, char *text, const char *name) {
    Reader reader = {.cnf = {.arena = arena}, .name = name};
    for (char *line; (line = strsep(&text, "\n"));) {
        reader.line++;
        line += strspn(line, BLANKS);
        for (char *end = line + strlen(line); end > line && isspace((unsigned char)end[-1]);)
            *--end = '\0';
        if (*line == '%') {
            if (text && text[strspn(text, BLANKS "\n0")])
                die("%s: '%%' closes the model, but more follows it", place(&reader));
            break;
        }
        if (is_header(line))
            read_header(&reader, line);
        else if (tolower((unsigned char)*line) == 'c')
            read_comment(&reader, line + 1);
        else
            read_literals(&reader, line);
    }
    if (reader.open.count) {
        warn("%s: the last clause does not end with 0; it is used as it stands", name);
        end_clause(&reader);
    }
    check_totals(&reader);
    return reader.cnf;
}
