// Writes a report as JSON Lines. A run's record follows its events, so a file that is cut anywhere holds
// whole runs and a tail that the reader ignores.
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/attempt.h"
#include "formula/nodes.h"
#include "report/format.h"
#include "report/json.h"

struct ReportWriter {
    FILE *file;
    bool owns_file;
    char *name;
    NodeWriter nodes;
    Buffer new_nodes;
    int runs;
    Arena arena;
    Map contents; // the digests of those that are written
};

static int condition_id(ReportWriter *writer, BDD condition) {
    Buffer *nodes = &writer->new_nodes;
    buffer_clear(nodes);
    int id = nodes_write(&writer->nodes, condition, nodes);
    if (nodes->length)
        fprintf(writer->file, "{\"kind\":\"nodes\",\"nodes\":[%.*s]}\n", (int)nodes->length - 1,
                nodes->bytes);
    return id;
}

static void flush(ReportWriter *writer) {
    if (fflush(writer->file) != 0 || ferror(writer->file))
        die("%s: %s", writer->name, strerror(errno));
}

static void set_command(json_t *record, const char *field, const char *before, const char *after) {
    if (before)
        json_object_set_new(record, field, json_pack("[oo]", json_of_text(before), json_of_text(after)));
}

static void write_header(ReportWriter *writer, const ReportHeader *header) {
    json_t *record = json_pack("{ss si so so}", "kind", REPORT_FORMAT, "version",
                               header->classes.count || header->has_files ? REPORT_VERSION : 1, "program",
                               json_of_text(header->program), "options", json_of_options());
    set_command(record, "repeat", header->repeat_before, header->repeat_after);
    set_command(record, "repeat_test", header->repeat_test_before, header->repeat_test_after);
    if (header->mutation)
        json_object_set_new(record, "mutation", json_loads(header->mutation, 0, NULL));
    if (header->has_files)
        json_object_set_new(record, "files", json_true());
    if (header->classes.count) {
        json_t *classes = json_array();
        EACH (name, header->classes)
            json_array_append_new(classes, json_of_text(*name));
        json_object_set_new(record, "classes", classes);
    }
    json_print_line(writer->file, record);
    int model = condition_id(writer, header->model), selected = condition_id(writer, header->selected);
    json_print_line(writer->file,
                    json_pack("{ss si si}", "kind", "space", "model", model, "selected", selected));
    flush(writer);
}

// Writes the content's own record first, unless an earlier one has.
static void set_content(ReportWriter *writer, json_t *record, const char *field, const Content *content) {
    json_object_set_new(record, field, content ? json_string(content->digest) : json_null());
    if (!content || map_enter(&writer->contents, content->digest)->number++)
        return;
    json_t *own = json_pack("{ss ss sI}", "kind", "content", "digest", content->digest, "size",
                            (json_int_t)content->size);
    if (content->bytes)
        json_set_exact_bytes(own, "text", content->bytes, content->size);
    json_print_line(writer->file, own);
}

static void write_event(ReportWriter *writer, const Event *event) {
    const EventFormat *format = &event_formats[event->kind];
    json_t *record = json_pack("{ss si si}", "kind", format->kind, "run", writer->runs, "when",
                               condition_id(writer, event->when));
    if (format->number_field)
        json_object_set_new(record, format->number_field,
                            format->number_names ? json_string(format->number_names[event->number])
                                                 : json_integer(event->number));
    if (format->text_field)
        json_set_bytes(record, format->text_field, event->text, event->length);
    if (format->has_cause)
        json_object_set_new(record, "cause", json_of_text(event->cause));
    if (format->has_place)
        json_object_set_new(record, "place", json_of_text(event->place));
    if (event->kind == EVENT_FILE) {
        set_content(writer, record, "before", event->before);
        set_content(writer, record, "after", event->after);
    }
    json_print_line(writer->file, record);
}

void report_writer_add_run(ReportWriter *writer, const Run *run) {
    writer->runs++;
    EACH (event, run->events)
        write_event(writer, event);
    int start = condition_id(writer, run->start), covered = condition_id(writer, run->covered);
    json_t *record = json_pack("{ss si si si so sf}", "kind", "run", "run", writer->runs, "start", start,
                               "covered", covered, "mode", json_of_text(run->mode), "seconds", run->seconds);
    if (run->part != PART_WHOLE)
        json_object_set_new(record, "class", json_integer(run->part));
    if (run->continues)
        json_object_set_new(record, "continues", json_true());
    if (run->withdraws)
        json_object_set_new(record, "withdraws", json_true());
    json_print_line(writer->file, record);
    flush(writer);
}

void report_writer_add_order(ReportWriter *writer, const Report *report) {
    json_print_line(writer->file,
                    json_pack("{ss so}", "kind", "in-order", "cause", json_of_text(report->ordered)));
    flush(writer);
}

static void set_names(json_t *record, const char *field, const bool *chosen) {
    json_t *names = json_array();
    for (int i = 0; i < space_options()->count; i++)
        if (chosen[i])
            json_array_append_new(names, json_of_text(space_options()->at[i].name));
    if (json_array_size(names))
        json_object_set(record, field, names);
    json_decref(names);
}

void report_writer_add_end(ReportWriter *writer, const Report *report) {
    json_t *record = json_pack("{ss sf so}", "kind", "end", "seconds", report->seconds, "stopped",
                               json_of_text(report->stopped));
    if (report->kept_files)
        json_object_set_new(record, "kept_files", json_true());
    set_names(record, "never_read", report->unread);
    set_names(record, "assigned", report->assigned);
    if (report->costs.count)
        json_object_set_new(record, "costs", json_array());
    EACH (cost, report->costs)
        json_array_append_new(
            json_object_get(record, "costs"),
            json_pack("{so sf}", "method", json_of_text(cost->method), "seconds", cost->seconds));
    json_print_line(writer->file, record);
    flush(writer);
}

static ReportWriter *report_writer_open(const Report *report, FILE *file, const char *name) {
    ReportWriter *writer = calloc(1, sizeof *writer);
    if (!writer || !(writer->name = strdup(name)))
        die("out of memory");
    writer->file = file;
    writer->contents.arena = &writer->arena;
    writer->nodes.as_json = true;
    write_header(writer, &report->header);
    for (int i = 0; i <= report->runs.count; i++) {
        if (*report->ordered && i == report->ordered_after)
            report_writer_add_order(writer, report);
        if (i < report->runs.count)
            report_writer_add_run(writer, report->runs.at[i]);
    }
    if (report->finished)
        report_writer_add_end(writer, report);
    return writer;
}

void report_writer_close(ReportWriter *writer) {
    if (writer->owns_file && fclose(writer->file) != 0)
        die("%s: %s", writer->name, strerror(errno));
    nodes_free_writer(&writer->nodes);
    buffer_free(&writer->new_nodes);
    arena_free(&writer->arena);
    free(writer->name);
    free(writer);
}

void report_write_to_file(Report *report, FILE *file, const char *name) {
    report->writer = report_writer_open(report, file, name);
}

void report_write_to(Report *report, const char *path) {
    FILE *file = fopen(path, "we");
    if (!file)
        die("%s: %s", path, strerror(errno));
    report_write_to_file(report, file, path);
    report->writer->owns_file = true;
}

void report_dump(const Report *report, FILE *file, const char *name) {
    report_writer_close(report_writer_open(report, file, name));
}

typedef struct {
    const Report *report;
    const char *path, *temporary;
} Saving;

static void save_beside(void *argument) {
    const Saving *saving = argument;
    FILE *file = fopen(saving->temporary, "wxe");
    if (!file)
        die("%s: %s", saving->path, strerror(errno));
    report_dump(saving->report, file, saving->path);
    if (fclose(file) != 0 || rename(saving->temporary, saving->path) != 0)
        die("%s: %s", saving->path, strerror(errno));
}

void report_save(Report *report, const char *path) {
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) { // a device or a pipe must not be replaced
        report_write_to(report, path);
        return;
    }
    char real[PATH_MAX];
    Saving saving = {report, .path = realpath(path, real) ? real : path};
    saving.temporary = arena_printf(&report->arena, "%s.%ld.part", saving.path, (long)getpid());
    if (!attempt(save_beside, &saving)) {
        unlink(saving.temporary);
        die_again(NULL);
    }
}
