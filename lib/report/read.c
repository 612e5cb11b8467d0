// Reads a report, checking every field. Unknown fields are passed over.
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/attempt.h"
#include "base/map.h"
#include "formula/names.h"
#include "formula/nodes.h"
#include "report/format.h"
#include "report/json.h"

enum { MAX_LINE_BYTES = 1 << 30 };

typedef struct {
    Report *report;
    FILE *file;
    const char *name;
    long line_number;
    char where[PATH_MAX + 32];
    Buffer line, bytes;
    json_t *record;
    NodeReader nodes;
    ReportHeader header;
    bool has_space;
    Run *run; // the events so far of the run whose record is still to come
} Reader;

static _Noreturn void bad_field(const Reader *reader, const char *field) {
    die("%s: the field \"%s\" is missing or malformed", reader->where, field);
}

static const char *text_of(const Reader *reader, const json_t *value, const char *field) {
    if (!json_is_string(value))
        bad_field(reader, field);
    return json_string_value(value);
}

static const char *text_field(const Reader *reader, const json_t *object, const char *field) {
    return text_of(reader, json_object_get(object, field), field);
}

static const char *kept_field(const Reader *reader, const json_t *object, const char *field) {
    return arena_strdup(&reader->report->arena, text_field(reader, object, field));
}

static int integer_of(const Reader *reader, const json_t *value, const char *field) {
    if (!json_is_integer(value) || json_integer_value(value) != (int)json_integer_value(value))
        bad_field(reader, field);
    return (int)json_integer_value(value);
}

static int integer_field(const Reader *reader, const char *field) {
    return integer_of(reader, json_object_get(reader->record, field), field);
}

static int word_field(const Reader *reader, const json_t *object, const char *field,
                      const char *const *words) {
    int index = word_index(words, text_field(reader, object, field));
    if (index < 0)
        bad_field(reader, field);
    return index;
}

static const json_t *array_field(const Reader *reader, const json_t *object, const char *field) {
    if (!json_is_array(json_object_get(object, field)))
        bad_field(reader, field);
    return json_object_get(object, field);
}

static double seconds_field(const Reader *reader) {
    const json_t *value = json_object_get(reader->record, "seconds");
    if (!json_is_number(value) || json_number_value(value) < 0 || json_number_value(value) > 1e12)
        bad_field(reader, "seconds");
    return json_number_value(value);
}

static BDD condition_field(const Reader *reader, const char *field) {
    return nodes_get(&reader->nodes, integer_field(reader, field), reader->where);
}

static void read_option(Reader *reader, const json_t *object, Map *names) {
    Arena *arena = &reader->report->arena;
    Option *option = PUSH(arena, reader->report->options);
    option->name = kept_field(reader, object, "name");
    option->kind = (OptionKind)word_field(reader, object, "kind", option_kind_names);
    option->target = kept_field(reader, object, "target");
    option->owner = kept_field(reader, object, "owner");
    option->descriptor = kept_field(reader, object, "descriptor");
    option->is_boolean = json_is_true(json_object_get(object, "boolean"));
    const json_t *values = array_field(reader, object, "values");
    for (size_t i = 0; i < json_array_size(values); i++)
        *PUSH(arena, option->values) =
            arena_strdup(arena, text_of(reader, json_array_get(values, i), "values"));
    if (option->is_boolean && option->values.count != 2)
        bad_field(reader, "values");
    if (map_enter(names, option->name)->number++)
        die("%s: two options are named %s", reader->where, option->name);
}

static bool same_option(const Option *a, const Option *b) {
    bool same = !strcmp(a->name, b->name) && a->values.count == b->values.count;
    for (int i = 0; same && i < a->values.count; i++)
        same = !strcmp(a->values.at[i], b->values.at[i]);
    return same;
}

static void enter_space(Reader *reader) {
    const Options *options = &reader->report->options, *open = space_options();
    if (!open) {
        space_open(options);
        reader->report->owns_space = true;
        return;
    }
    if (options->count != open->count)
        die("%s: its options differ from the other reports': it has %d, not %d", reader->name, options->count,
            open->count);
    for (int i = 0; i < options->count; i++)
        if (!same_option(&options->at[i], &open->at[i]))
            die("%s: its options differ from the other reports', first at %s", reader->name,
                options->at[i].name);
}

static void read_command(Reader *reader, const char *field, const char **before, const char **after) {
    const json_t *pair = json_object_get(reader->record, field);
    if (pair) {
        *before = arena_strdup(&reader->report->arena, text_of(reader, json_array_get(pair, 0), field));
        *after = arena_strdup(&reader->report->arena, text_of(reader, json_array_get(pair, 1), field));
    }
}

static void read_classes(Reader *reader) {
    Arena *arena = &reader->report->arena;
    const json_t *classes = array_field(reader, reader->record, "classes");
    for (size_t i = 0; i < json_array_size(classes); i++)
        *PUSH(arena, reader->header.classes) =
            arena_strdup(arena, text_of(reader, json_array_get(classes, i), "classes"));
}

static void read_header(Reader *reader) {
    const json_t *record = reader->record;
    const char *kind = json_string_value(json_object_get(record, "kind"));
    if (!kind || strcmp(kind, REPORT_FORMAT) != 0)
        die("%s: not a vlift report in UTF-8, or cut within its first line; `vrun --report FILE` writes one",
            reader->name);
    int version = integer_field(reader, "version");
    if (version < 1 || version > REPORT_VERSION)
        die("%s: the report has format version %d, and this vlift reads up to version %d", reader->name,
            version, REPORT_VERSION);
    Arena *arena = &reader->report->arena;
    reader->header.program = kept_field(reader, record, "program");
    read_command(reader, "repeat", &reader->header.repeat_before, &reader->header.repeat_after);
    read_command(reader, "repeat_test", &reader->header.repeat_test_before,
                 &reader->header.repeat_test_after);
    reader->header.has_files = json_is_true(json_object_get(record, "files"));
    char *mutation = json_dumps(json_object_get(record, "mutation"), JSON_COMPACT);
    reader->header.mutation = mutation ? arena_strdup(arena, mutation) : NULL;
    free(mutation);
    if (json_object_get(record, "classes"))
        read_classes(reader);
    const json_t *options = array_field(reader, record, "options");
    Map names = {.arena = arena};
    for (size_t i = 0; i < json_array_size(options); i++)
        read_option(reader, json_array_get(options, i), &names);
    enter_space(reader);
}

static void read_nodes(Reader *reader) {
    const json_t *nodes = array_field(reader, reader->record, "nodes");
    for (size_t i = 0; i < json_array_size(nodes); i++) {
        int fields[4];
        for (int j = 0; j < LENGTH(fields); j++)
            fields[j] = integer_of(reader, json_array_get(json_array_get(nodes, i), (size_t)j), "nodes");
        nodes_define(&reader->nodes, fields[0], fields[1], fields[2], fields[3], reader->where);
    }
}

static void read_space(Reader *reader) {
    if (reader->has_space)
        die("%s: a second \"space\" record", reader->where);
    reader->header.model = condition_field(reader, "model");
    reader->header.selected = condition_field(reader, "selected");
    report_set_header(reader->report, &reader->header);
    reader->has_space = true;
}

static Run *current_run(Reader *reader) {
    if (!reader->has_space)
        die("%s: a run comes before the \"space\" record", reader->where);
    int number = integer_field(reader, "run"), due = reader->report->runs.count + 1;
    if (number != due)
        die("%s: a record of run %d comes where run %d is due", reader->where, number, due);
    if (!reader->run)
        reader->run = report_begin_run(reader->report, bddfalse, NULL);
    return reader->run;
}

static void read_content(Reader *reader) {
    const json_t *record = reader->record, *size = json_object_get(record, "size");
    if (!json_is_integer(size) || json_integer_value(size) < 0)
        bad_field(reader, "size");
    Content content = {text_field(reader, record, "digest"), (size_t)json_integer_value(size), NULL};
    if (json_object_get(record, "text") || json_object_get(record, "hex")) {
        buffer_clear(&reader->bytes);
        if (!json_get_bytes(record, "text", &reader->bytes) || reader->bytes.length != content.size)
            bad_field(reader, json_object_get(record, "hex") ? "hex" : "text");
        content.bytes = content.size ? reader->bytes.bytes : "";
    }
    report_content(reader->report, &content);
}

static const Content *content_field(const Reader *reader, const char *field) {
    if (json_is_null(json_object_get(reader->record, field)))
        return NULL;
    const MapEntry *entry = map_find(&reader->report->contents, text_field(reader, reader->record, field));
    if (!entry)
        die("%s: \"%s\" names a content that no earlier record has", reader->where, field);
    return entry->pointer;
}

static void read_event(Reader *reader, EventKind kind) {
    const EventFormat *format = &event_formats[kind];
    const json_t *record = reader->record;
    Run *run = current_run(reader);
    Event event = {.kind = kind, .when = condition_field(reader, "when")};
    if (format->number_names)
        event.number = word_field(reader, record, format->number_field, format->number_names);
    else if (format->number_field)
        event.number = integer_field(reader, format->number_field);
    if (format->text_field) {
        buffer_clear(&reader->bytes);
        if (!json_get_bytes(record, format->text_field, &reader->bytes))
            bad_field(reader, json_object_get(record, "hex") ? "hex" : format->text_field);
        event.text = reader->bytes.bytes;
        event.length = reader->bytes.length;
    }
    event.cause = format->has_cause ? text_field(reader, record, "cause") : NULL;
    event.place = format->has_place ? text_field(reader, record, "place") : NULL;
    if (kind == EVENT_FILE) {
        event.before = content_field(reader, "before");
        event.after = content_field(reader, "after");
    }
    run_add_event(run, event);
}

static void read_run(Reader *reader) {
    Run *run = current_run(reader);
    run->start = bdd_addref(condition_field(reader, "start"));
    run->mode = kept_field(reader, reader->record, "mode");
    run->part = json_object_get(reader->record, "class") ? integer_field(reader, "class") : PART_WHOLE;
    if (run->part < 0 || run->part > reader->header.classes.count)
        bad_field(reader, "class");
    run->continues = json_is_true(json_object_get(reader->record, "continues"));
    run->withdraws = json_is_true(json_object_get(reader->record, "withdraws"));
    double seconds = seconds_field(reader);
    report_end_run(reader->report, run, condition_field(reader, "covered"), seconds);
    reader->report->seconds += seconds; // stands in for the total when the report has no end
    reader->run = NULL;
}

static void read_order(Reader *reader) {
    if (reader->run || !reader->has_space)
        die("%s: an \"in-order\" record must stand between runs", reader->where);
    report_keep_order(reader->report, text_field(reader, reader->record, "cause"));
}

static void read_names(Reader *reader, const char *field, bool *chosen) {
    const json_t *names = json_object_get(reader->record, field);
    for (size_t i = 0; i < json_array_size(names); i++)
        chosen[option_named(text_of(reader, json_array_get(names, i), field), reader->where)] = true;
}

static void read_end(Reader *reader) {
    if (reader->run)
        die("%s: the report ends inside run %d", reader->where, reader->report->runs.count + 1);
    read_names(reader, "never_read", reader->report->unread);
    read_names(reader, "assigned", reader->report->assigned);
    const json_t *costs = json_object_get(reader->record, "costs");
    for (size_t i = 0; i < json_array_size(costs); i++) {
        json_t *cost = json_array_get(costs, i);
        report_add_cost(reader->report, text_field(reader, cost, "method"),
                        json_number_value(json_object_get(cost, "seconds")));
    }
    reader->report->kept_files = json_is_true(json_object_get(reader->record, "kept_files"));
    report_finish(reader->report, seconds_field(reader), text_field(reader, reader->record, "stopped"));
}

static void read_record(Reader *reader) {
    static const struct {
        const char *kind;
        void (*read)(Reader *reader);
    } records[] = {{"nodes", read_nodes}, {"space", read_space},    {"content", read_content},
                   {"run", read_run},     {"in-order", read_order}, {"end", read_end}};
    const char *kind = text_field(reader, reader->record, "kind");
    if (!strcmp(kind, REPORT_FORMAT))
        die("%s: another report starts here; vmerge joins reports", reader->where);
    if (reader->report->finished)
        die("%s: a record follows the end of the report", reader->where);
    for (int i = 0; i < LENGTH(records); i++)
        if (!strcmp(kind, records[i].kind)) {
            records[i].read(reader);
            return;
        }
    for (int i = 0; i < LENGTH(event_formats); i++)
        if (!strcmp(kind, event_formats[i].kind)) {
            read_event(reader, (EventKind)i);
            return;
        }
    die("%s: '%.80s' is no kind of record", reader->where, kind);
}

// False at the end of the file. A NUL, which no JSON holds, ends the line early so that it is refused early.
static bool read_line(Reader *reader) {
    buffer_clear(&reader->line);
    snprintf(reader->where, sizeof reader->where, "%s:%ld", reader->name, ++reader->line_number);
    char block[256];
    size_t used = 0;
    for (int c = ' '; c != '\n' && c != '\0' && (c = getc_unlocked(reader->file)) != EOF;) {
        block[used++] = (char)c;
        if (used == sizeof block) {
            buffer_add(&reader->line, block, used);
            used = 0;
            if (reader->line.length > MAX_LINE_BYTES)
                die("%s: the line is longer than the limit of %d MB", reader->where, MAX_LINE_BYTES >> 20);
        }
    }
    if (ferror(reader->file))
        die("%s: %s", reader->name, strerror(errno));
    buffer_add(&reader->line, block, used);
    return reader->line.length;
}

static void read_lines(void *argument) {
    Reader *reader = argument;
    bool started = false;
    while (read_line(reader)) {
        const char *text = reader->line.bytes;
        size_t length = reader->line.length;
        size_t mark = !started && !strncmp(text, "\xEF\xBB\xBF", 3) ? 3 : 0;
        if (mark + strspn(text + mark, " \t\r\n") == length)
            continue;
        json_error_t error;
        json_decref(reader->record);
        reader->record = json_loadb(text + mark, length - mark, JSON_ALLOW_NUL, &error);
        if (!started)
            read_header(reader);
        else if (reader->record)
            read_record(reader);
        else if (!feof(reader->file) || reader->report->finished) // else its writer was killed in this line
            die("%s: not JSON: %s", reader->where, error.text);
        started = true;
    }
    if (!reader->has_space)
        die("%s: %s", reader->name,
            started ? "the report is cut before its \"space\" record" : "the file is empty");
}

Report *report_read_file(FILE *file, const char *name) {
    Reader reader = {.report = report_allocate(), .file = file, .name = name};
    bool read = attempt(read_lines, &reader);
    if (reader.run)
        run_release(reader.run);
    json_decref(reader.record);
    buffer_free(&reader.line);
    buffer_free(&reader.bytes);
    nodes_free_reader(&reader.nodes);
    if (read)
        return reader.report;
    report_free(reader.report);
    die_again(NULL);
}

Report *report_read(const char *path) {
    if (!strcmp(path, "-"))
        return report_read_file(stdin, "standard input");
    FILE *file = fopen(path, "re");
    if (!file)
        die("%s: %s", path, strerror(errno));
    Report *report = report_read_file(file, path);
    fclose(file);
    return report;
}
