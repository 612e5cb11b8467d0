// A recorded trace is read line by line. One without a version line was written by hand and declares no
// options, so it is read whole, and searched for them first.
#include "align/trace_reader.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "align/format.h"
#include "align/mentions.h"
#include "base/map.h"
#include "formula/nodes.h"
#include "formula/parse.h"

struct TraceReader {
    FILE *file;
    const char *name;
    long line_number;
    char *storage, *line; // `line` is NULL at the end, and is trimmed
    size_t capacity;
    bool line_is_new; // read, but not yet acted on
    Buffer where;
    bool by_hand, started;
    Buffer text; // of a trace written by hand
    int depth;
    // The section's.
    Arena arena;
    Options options;
    NodeReader nodes;
    Map formulas;
};

static const char blanks[] = " \t\r\n";

static const char *where(TraceReader *reader) {
    buffer_clear(&reader->where);
    buffer_printf(&reader->where, "%s:%ld", reader->name, reader->line_number);
    return reader->where.bytes;
}

// Skips empty lines and comments.
static void read_line(TraceReader *reader) {
    reader->line_is_new = true;
    do {
        ssize_t length = getline(&reader->storage, &reader->capacity, reader->file);
        if (ferror(reader->file))
            die("%s: %s", reader->name, strerror(errno));
        if (length < 0) {
            reader->line = NULL;
            return;
        }
        reader->line_number++;
        if (strlen(reader->storage) != (size_t)length)
            die("%s: this is no trace: it holds a NUL byte", where(reader));
        while (length && strchr(blanks, reader->storage[length - 1]))
            reader->storage[--length] = 0;
        reader->line = reader->storage + strspn(reader->storage, blanks);
    } while (!*reader->line || *reader->line == '#');
}

// What follows the line's first word if that is `kind`; else NULL.
static char *operands_of(const TraceReader *reader, const char *kind) {
    size_t length = strlen(kind);
    if (!reader->line || strncmp(reader->line, kind, length) != 0 || !strchr(blanks, reader->line[length]))
        return NULL;
    return reader->line + length + strspn(reader->line + length, blanks);
}

// Reads a number and moves `text` past it and the blanks after it.
static int take_number(TraceReader *reader, char **text, const char *what) {
    char *end;
    long number = strtol(*text, &end, 10);
    if (end == *text || number < 0 || number > INT_MAX || !strchr(blanks, *end))
        die("%s: expected %s, found \"%.40s\"", where(reader), what, *text);
    *text = end + strspn(end, blanks);
    return (int)number;
}

static BDD take_condition(TraceReader *reader, char *text) {
    if (*text == '@') {
        text++;
        int id = take_number(reader, &text, "a node's number");
        if (*text)
            die("%s: unexpected \"%.40s\" after the condition", where(reader), text);
        // Spelling out the place is slow, so it is done only for an id that may be undefined.
        return nodes_get(&reader->nodes, id, id < reader->nodes.nodes.count ? reader->name : where(reader));
    }
    MapEntry *known = map_find(&reader->formulas, text);
    if (!known) {
        BDD condition = formula_parse(text, where(reader));
        known = map_enter(&reader->formulas, text);
        known->number = condition;
    }
    return (BDD)known->number;
}

static void read_option(TraceReader *reader, char *words) {
    Arena *arena = &reader->arena;
    Option *option = PUSH(arena, reader->options);
    for (char *rest, *word = strtok_r(words, blanks, &rest); word; word = strtok_r(NULL, blanks, &rest)) {
        const char *text = arena_strdup(arena, trace_decode_word(word));
        if (option->name)
            *PUSH(arena, option->values) = text;
        else
            option->name = text;
    }
    if (!option->name)
        die("%s: the option has no name", where(reader));
    if (!option->values.count)
        option_make_boolean(arena, option);
}

static void close_section(TraceReader *reader) {
    if (!reader->started)
        return;
    nodes_free_reader(&reader->nodes);
    space_close();
    arena_free(&reader->arena);
    reader->nodes = (NodeReader){0};
    reader->options = (Options){0};
    reader->formulas = (Map){.arena = &reader->arena};
}

static void read_header(TraceReader *reader, char *version) {
    close_section(reader);
    int number = take_number(reader, &version, "a version");
    if (number != TRACE_VERSION)
        die("%s: this trace has version %d, and only version %d is known", where(reader), number,
            TRACE_VERSION);
    for (read_line(reader); operands_of(reader, "option"); read_line(reader))
        read_option(reader, operands_of(reader, "option"));
}

static void rewind_text(TraceReader *reader, long line_number) {
    rewind(reader->file);
    reader->line_number = line_number;
    read_line(reader);
}

static void infer_header(TraceReader *reader) {
    long lines_before = reader->line_number - 1;
    buffer_printf(&reader->text, "%s\n", reader->line);
    buffer_read(&reader->text, reader->file, reader->name);
    if (!(reader->file = fmemopen(reader->text.bytes, reader->text.length, "r")))
        die("out of memory");
    reader->by_hand = true;
    for (rewind_text(reader, lines_before); reader->line; read_line(reader)) {
        char *formula = operands_of(reader, "block");
        if (formula)
            take_number(reader, &formula, "a block's number");
        if (formula || (formula = operands_of(reader, "live")))
            mentions_add(&reader->arena, &reader->options, formula);
    }
    mentions_complete(&reader->arena, &reader->options);
    rewind_text(reader, lines_before);
}

static Event enter_event(TraceReader *reader, char *method) {
    if (!*method)
        die("%s: enter needs a method's name", where(reader));
    char *last_word = strrchr(method, ' ');
    bool guaranteed = last_word && !strcmp(last_word, TRACE_GUARANTEED);
    if (guaranteed)
        *last_word = 0;
    reader->depth++;
    return (Event){.kind = EVENT_ENTER, .method = method, .guaranteed = guaranteed};
}

// False for a line that is no event.
static bool take_record(TraceReader *reader, Event *event) {
    char *operands = operands_of(reader, "block");
    if (!reader->depth && (operands || operands_of(reader, "leave")))
        die("%s: no call is open here", where(reader));
    if (operands) {
        *event = (Event){.kind = EVENT_BLOCK, .number = take_number(reader, &operands, "a block's number")};
        event->condition = take_condition(reader, operands);
    } else if ((operands = operands_of(reader, "enter"))) {
        *event = enter_event(reader, operands);
    } else if (!strcmp(reader->line, "leave")) {
        *event = (Event){.kind = EVENT_LEAVE};
        reader->depth--;
    } else if ((operands = operands_of(reader, "live"))) {
        *event = (Event){.kind = EVENT_LIVE, .condition = take_condition(reader, operands)};
    } else if (nodes_read_line(&reader->nodes, reader->line, where(reader))) {
        return false;
    } else {
        die("%s: expected enter, block or leave, found \"%.40s\"", where(reader), reader->line);
    }
    return true;
}

bool trace_reader_next(TraceReader *reader, Event *event) {
    for (;;) {
        if (!reader->line_is_new)
            read_line(reader);
        char *version = operands_of(reader, "vtrace");
        if (reader->depth && (version || !reader->line)) {
            if (reader->by_hand)
                die("%s: a call is never left", where(reader));
            reader->depth--;
            *event = (Event){.kind = EVENT_LEAVE};
            return true;
        }
        if (!reader->line)
            return false;
        if (version || !reader->started) {
            if (version)
                read_header(reader, version);
            else
                infer_header(reader);
            space_open(&reader->options);
            reader->started = true;
            *event = (Event){.kind = EVENT_RUN, .condition = space_all()};
            return true;
        }
        reader->line_is_new = false;
        if (take_record(reader, event))
            return true;
    }
}

TraceReader *trace_reader_open(FILE *file, const char *name) {
    TraceReader *reader = malloc(sizeof *reader);
    if (!reader)
        die("out of memory");
    *reader = (TraceReader){.file = file, .name = name, .formulas = {.arena = &reader->arena}};
    return reader;
}

void trace_reader_close(TraceReader *reader) {
    close_section(reader);
    if (reader->by_hand)
        fclose(reader->file);
    buffer_free(&reader->text);
    buffer_free(&reader->where);
    free(reader->storage);
    free(reader);
}
