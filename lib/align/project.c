// Projects a variational trace on one configuration.
#include <errno.h>
#include <string.h>

#include "align/align.h"
#include "base/buffer.h"
#include "formula/parse.h"

typedef struct {
    Arena arena;
    BDD configuration;
    bool is_live, run_has_begun;
    FILE *lines;       // of the last run with this configuration
    Buffer unwritten;  // the `enter` lines of open calls in which it has run nothing yet
    VEC(size_t) marks; // where each of those lines starts
} Projection;

static _Noreturn void spool_failed(void) {
    die("temporary file: %s", strerror(errno));
}

static void start_afresh(Projection *projection) {
    if (projection->lines)
        fclose(projection->lines);
    if (!(projection->lines = tmpfile()))
        spool_failed();
}

static void take_call_event(Projection *projection, const Event *event) {
    Buffer *unwritten = &projection->unwritten;
    if (!projection->run_has_begun && projection->is_live)
        start_afresh(projection);
    projection->run_has_begun = true;
    if (event->kind == EVENT_ENTER) {
        *PUSH(&projection->arena, projection->marks) = unwritten->length;
        buffer_printf(unwritten, "enter %s\n", event->method);
    } else if (event->kind == EVENT_LEAVE && projection->marks.count) {
        unwritten->length = projection->marks.at[--projection->marks.count];
    } else if (event->kind == EVENT_LEAVE) {
        fputs("leave\n", projection->lines);
    } else if (projection->is_live && sets_meet(event->condition, projection->configuration)) {
        fwrite(unwritten->bytes, 1, unwritten->length, projection->lines);
        fprintf(projection->lines, "block %d true\n", event->number);
        unwritten->length = 0;
        projection->marks.count = 0;
    }
}

void project_trace(TraceReader *reader, const char *configuration, FILE *out) {
    Projection projection = {0};
    start_afresh(&projection);
    for (Event event; trace_reader_next(reader, &event);) {
        if (event.kind == EVENT_RUN) {
            projection.configuration = configuration_parse(configuration, "--project");
            projection.run_has_begun = false;
        }
        if (event.kind == EVENT_RUN || event.kind == EVENT_LIVE)
            projection.is_live = sets_meet(event.condition, projection.configuration);
        else
            take_call_event(&projection, &event);
    }
    if (ferror(projection.lines) || fseek(projection.lines, 0, SEEK_SET) != 0)
        spool_failed();
    char chunk[BUFSIZ];
    for (size_t length; (length = fread(chunk, 1, sizeof chunk, projection.lines));)
        fwrite(chunk, 1, length, out);
    fclose(projection.lines);
    buffer_free(&projection.unwritten);
    arena_free(&projection.arena);
}
