// Random reports: each configuration's output survives the file, the splitting into lines and the weaving
// of runs, and an option said to have no effect has none.
#include <stdlib.h>
#include <string.h>

#include "random_sets.h"
#include "view/effects.h"
#include "view/replay.h"

typedef struct {
    Buffer streams[STREAM_STDERR + 1];
} Expected;

static void add_random_run(Report *report, BDD covered, Expected *expected, int pieces) {
    static const char *const texts[] = {"a",   "b",    "ab",   "\n",   "\n",    "a\n",
                                        "b\n", "x\ny", "\xFF", "\xC3", "\xA9\n"};
    Run *run = report_begin_run(report, report_uncovered(report), "shared");
    bool long_lines = !roll(4); // those have too many variants, and stay in fragments
    for (int i = 0; i < pieces; i++) {
        BDD when = roll(3) ? random_set(1) : bddtrue;
        const char *text = texts[roll(long_lines && roll(20) ? 3 : LENGTH(texts))];
        int stream = roll(5) ? STREAM_STDOUT : STREAM_STDERR;
        size_t length = strlen(text) + !roll(30); // now and then with its NUL
        run_add_output(run, when, stream, text, length);
        set_update(&when, bddop_and, covered);
        for (int j = 0; j < configurations.count; j++)
            if (sets_meet(configurations.at[j], when))
                buffer_add(&expected[j].streams[stream], text, length);
    }
    report_end_run(report, run, covered, 0);
}

static bool same(const Buffer *a, const Buffer *b) {
    return a->length == b->length && (!a->length || !memcmp(a->bytes, b->bytes, a->length));
}

static Report *through_a_file(Report *report) {
    FILE *file = tmpfile();
    report_dump(report, file, "file");
    report_free(report);
    rewind(file);
    report = report_read_file(file, "file");
    fclose(file);
    return report;
}

static void check_output(const Digest *digest, BDD configuration, const Expected *expected) {
    Replay replay;
    replay_open(&replay, digest->report, configuration);
    for (int stream = STREAM_STDOUT; stream <= STREAM_STDERR; stream++) {
        Buffer joined = {0};
        EACH (line, digest->lines)
            if (line->stream == stream && sets_meet(line->when, configuration)) {
                CHECK(line->continues || !joined.length || joined.bytes[joined.length - 1] == '\n');
                buffer_add(&joined, line->text, line->length);
            }
        CHECK(same(&joined, &expected->streams[stream]) && same(&replay.streams[stream], &joined));
        buffer_free(&joined);
    }
    replay_close(&replay);
}

static int check_idle_options(Digest *digest, const Expected *expected) {
    const bool *idle = options_without_effect(digest);
    int found = 0;
    for (int option = 0, stride = 1; option < options.count; stride *= options.at[option++].values.count) {
        found += idle[option];
        for (int i = 0; i < configurations.count && idle[option]; i++) {
            int other = i - stride * space_value_in(configurations.at[i], option);
            if (sets_meet(configurations.at[i], digest->report->valid) &&
                sets_meet(configurations.at[other], digest->report->valid))
                for (int stream = STREAM_STDOUT; stream <= STREAM_STDERR; stream++)
                    CHECK(same(&expected[i].streams[stream], &expected[other].streams[stream]));
        }
    }
    return found;
}

int main(void) {
    open_test_space();
    int fragments = 0, idle = 0;
    for (int round = 0; round < 300; round++) {
        Expected *expected = NEW_ARRAY(&arena, Expected, configurations.count);
        Report *report =
            report_new(&(ReportHeader){.model = roll(2) ? bddtrue : random_set(2), .selected = bddtrue});
        for (int left = roll(6); left >= 0; left--) {
            BDD covered = report_uncovered(report);
            set_update(&covered, bddop_and, left ? random_set(1) : bddtrue);
            add_random_run(report, covered, expected, roll(round % 2 ? 40 : 5));
        }
        report = through_a_file(report);
        Digest digest;
        digest_open(&digest, report);
        bdd_gbc(); // a condition that the digest has no reference to would now go wrong
        for (int i = 0; i < configurations.count; i++)
            if (sets_meet(configurations.at[i], report->valid))
                check_output(&digest, configurations.at[i], &expected[i]);
        idle += check_idle_options(&digest, expected);
        EACH (line, digest.lines)
            fragments += line->continues;
        for (int i = 0; i < configurations.count; i++)
            for (int stream = STREAM_STDOUT; stream <= STREAM_STDERR; stream++)
                buffer_free(&expected[i].streams[stream]);
        digest_close(&digest);
        report_free(report);
    }
    CHECK(fragments > 100 && idle > 100);
    space_close();
    return 0;
}
