// What the report's reader, its writer and its memory form share: the words and fields of the records.
#ifndef VLIFT_REPORT_FORMAT_H
#define VLIFT_REPORT_FORMAT_H

#include "report/report.h"

#define REPORT_FORMAT "vlift-report"

// How an EventKind is stored: its `kind`, and the fields that it has beside `run` and `when`.
typedef struct {
    const char *kind;
    const char *number_field, *text_field; // NULL when it has none
    const char *const *number_names;       // when the number is stored as a word
    bool has_cause, has_place;
} EventFormat;

extern const EventFormat event_formats[EVENT_APART + 1];

// Each of these lists ends with NULL.
extern const char *const test_outcome_names[], *const stream_names[], *const option_kind_names[];
// -1 when the list lacks the word.
int word_index(const char *const *list, const char *word);

Report *report_allocate(void);
void report_set_header(Report *report, const ReportHeader *header);
// Leaves of the set what a further run of this part would add.
void report_cut_to_new(const Report *report, int part, BDD *set);
void run_release(Run *run);

void report_writer_add_run(ReportWriter *writer, const Run *run);
void report_writer_add_order(ReportWriter *writer, const Report *report);
void report_writer_add_end(ReportWriter *writer, const Report *report);
void report_writer_close(ReportWriter *writer);

#endif
