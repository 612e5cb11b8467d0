// Writes a trace in whole lines, so that a run that is killed leaves a file that can still be read.
#include "align/trace_writer.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "align/format.h"
#include "formula/nodes.h"

enum { FLUSH_SIZE = 64 * 1024 };

// A process has one space, and so one trace.
static struct {
    FILE *file;
    char *path;
    Buffer lines;
    NodeWriter nodes;
} trace;

static void flush_lines(void) {
    if (fwrite(trace.lines.bytes, 1, trace.lines.length, trace.file) != trace.lines.length)
        die("%s: %s", trace.path, strerror(errno));
    buffer_clear(&trace.lines);
}

static void end_line(void) {
    buffer_add_char(&trace.lines, '\n');
    if (trace.lines.length >= FLUSH_SIZE)
        flush_lines();
}

void trace_open(const char *path) {
    trace_close();
    if (!(trace.path = strdup(path)) || !(trace.file = fopen(path, "ae")))
        die("%s: %s", path, strerror(errno));
    setvbuf(trace.file, NULL, _IONBF, 0);
    buffer_printf(&trace.lines, "vtrace %d\n", TRACE_VERSION);
    EACH (option, *space_options()) {
        buffer_add_text(&trace.lines, "option");
        trace_add_word(&trace.lines, option->name);
        for (int i = 0; !option->is_boolean && i < option->values.count; i++)
            trace_add_word(&trace.lines, option->values.at[i]);
        end_line();
    }
    flush_lines();
}

void trace_live(BDD live) {
    if (!trace.file)
        return;
    int id = nodes_write(&trace.nodes, live, &trace.lines);
    buffer_printf(&trace.lines, "live @%d", id);
    end_line();
}

void trace_enter(const char *method, bool guaranteed) {
    if (!trace.file)
        return;
    buffer_add_text(&trace.lines, "enter");
    trace_add_word(&trace.lines, method);
    buffer_add_text(&trace.lines, guaranteed ? TRACE_GUARANTEED : "");
    end_line();
}

void trace_block(int number, BDD context) {
    if (!trace.file)
        return;
    int id = nodes_write(&trace.nodes, context, &trace.lines);
    buffer_printf(&trace.lines, "block %d @%d", number, id);
    end_line();
}

void trace_leave(void) {
    if (!trace.file)
        return;
    buffer_add_text(&trace.lines, "leave");
    end_line();
}

void trace_close(void) {
    if (!trace.file)
        return;
    flush_lines();
    FILE *file = trace.file;
    trace.file = NULL;
    nodes_free_writer(&trace.nodes);
    trace.nodes = (NodeWriter){0};
    buffer_free(&trace.lines);
    if (fclose(file) != 0)
        die("%s: %s", trace.path, strerror(errno));
    free(trace.path);
}
