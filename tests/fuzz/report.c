// Reports. One that is accepted must survive being written and read again, and go through every view.
#include <stdlib.h>

#include "harness.h"
#include "view/view.h"

typedef struct {
    Report *report;
    FILE *sink;
} Showing;

static void rewrite(const Report *report) {
    char *text;
    size_t length;
    FILE *file = open_memstream(&text, &length);
    report_dump(report, file, "copy");
    fclose(file);
    file = fmemopen(text, length, "r");
    Report *copy = report_read_file(file, "copy");
    if (copy->covered != report->covered || report_exit_status(copy) != report_exit_status(report))
        die("the report changed on its way through a file");
    report_free(copy);
    fclose(file);
    free(text);
}

static void show(void *argument) {
    static void (*const views[])(const Report *, FILE *) = {view_summary, view_reruns, view_interactions,
                                                            view_junit,   view_json,   view_tests};
    const Report *report = ((Showing *)argument)->report;
    FILE *sink = ((Showing *)argument)->sink;
    rewrite(report);
    view_print(report, sink, sink);
    for (int i = 0; i < LENGTH(views); i++)
        views[i](report, sink);
    view_configurations(report->covered, 3, 1, sink);
    if (report->covered == bddfalse || !space_options()->count)
        return;
    view_depends(report, 0, sink);
    view_shards(report, 3, sink);
    BDD first = space_pick(report->covered), others = set_apply(report->covered, bddop_diff, first);
    view_diff(report, first, others == bddfalse ? first : space_pick(others), sink);
}

void fuzz(const Sample *sample) {
    Showing showing = {report_read_file(sample->file, "sample"), sample->sink};
    must_succeed(show, &showing);
    report_free(showing.report);
}
