// Samples configurations, and compares their exit status, stdout, stderr and files in two reports.
#include "run/compare.h"

#include <stdlib.h>
#include <string.h>

#include "formula/count.h"
#include "formula/print.h"
#include "view/files.h"
#include "view/replay.h"

enum { DIFFERENCES_SHOWN = 10, EXCERPT = 160, RANDOM_DIGITS = 12 };

static void add_member(const int *values, void *sample) {
    BDD member = bddtrue;
    for (int i = space_options()->count - 1; i >= 0; i--) {
        BDD is = space_option_is(i, values[i]);
        set_update(&member, bddop_and, is);
        bdd_delref(is);
    }
    set_update(sample, bddop_or, member);
    bdd_delref(member);
}

BDD compare_sample(BDD set, long size) {
    BDD sample = bddfalse;
    set_visit(set, size, SAMPLE_SEED, add_member, &sample);
    return sample;
}

typedef struct {
    const char *at;
    size_t length;
} Text;

// Cuts the next line off the text, with its line feed. On stderr, stack frames and the JVM's own wording of a
// NullPointerException are left out: they depend on how the code was run.
static Text take_line(Text *text, bool is_stderr) {
    static const char null_pointer[] = "NullPointerException";
    Text line;
    do {
        const char *end = memchr(text->at, '\n', text->length);
        line = (Text){text->at, end ? (size_t)(end - text->at) + 1 : text->length};
        *text = (Text){text->at + line.length, text->length - line.length};
    } while (is_stderr && line.length && line.at[0] == '\t');
    const char *found = is_stderr ? memmem(line.at, line.length, null_pointer, strlen(null_pointer)) : NULL;
    if (found)
        line.length = (size_t)(found - line.at) + strlen(null_pointer);
    return line;
}

static void add_excerpt(Buffer *out, const char *label, Text line) {
    buffer_printf(out, "\n    %-7s %s", label, line.length ? "" : "(no more output)");
    for (size_t i = 0; i < line.length && i < EXCERPT && line.at[i] != '\n'; i++)
        buffer_add_char(out, (unsigned char)line.at[i] < ' ' ? '?' : line.at[i]);
}

// The JDK names a temporary file by a random long, so one that is left behind is another in every run.
static bool has_random_name(const char *path) {
    for (; *path; path++)
        if (strspn(path, "0123456789") >= RANDOM_DIGITS)
            return true;
    return false;
}

static bool describe_file(Buffer *out, Replay *lifted, const Replay *plain) {
    FileDifferences files = replays_compare_files(&lifted->arena, plain, lifted);
    EACH (file, files) {
        if (has_random_name(file->path))
            continue;
        buffer_printf(out, "the file %s differs", file->path);
        for (int i = 0; i < 2; i++)
            buffer_printf(out, "\n    %-7s %s", i ? "lifted:" : "plain:",
                          file->contents[i] ? content_text(&lifted->arena, file->contents[i])
                                            : "no such file");
        return true;
    }
    return false;
}

// Describes the first difference; false when there is none.
static bool describe_difference(Buffer *out, Replay *lifted, const Replay *plain) {
    // How far the output gets before a time-out is a matter of speed.
    for (int stream = STREAM_STDOUT; stream <= STREAM_STDERR && !lifted->timed_out && !plain->timed_out;
         stream++) {
        bool is_stderr = stream == STREAM_STDERR;
        Text got = {lifted->streams[stream].bytes, lifted->streams[stream].length};
        Text wanted = {plain->streams[stream].bytes, plain->streams[stream].length};
        for (long number = 1; got.length || wanted.length; number++) {
            Text a = take_line(&got, is_stderr), b = take_line(&wanted, is_stderr);
            if (a.length == b.length && memcmp(a.at, b.at, a.length) == 0)
                continue;
            buffer_printf(out, "%s differs in line %ld", is_stderr ? "stderr" : "stdout", number);
            add_excerpt(out, "plain:", b);
            add_excerpt(out, "lifted:", a);
            return true;
        }
    }
    if (lifted->status != plain->status)
        buffer_printf(out, "exit status %d, but %d on the plain JVM", lifted->status, plain->status);
    return lifted->status != plain->status || describe_file(out, lifted, plain);
}

static bool differs(Buffer *out, const Report *lifted, const Report *plain, BDD configuration) {
    Replay got, wanted;
    replay_open(&got, lifted, configuration);
    replay_open(&wanted, plain, configuration);
    buffer_add_char(out, '[');
    configuration_print(out, configuration);
    buffer_add_text(out, "] ");
    bool result = describe_difference(out, &got, &wanted);
    replay_close(&got);
    replay_close(&wanted);
    return result;
}

bool compare_reports(const Report *lifted, const Report *plain, FILE *out) {
    long compared = 0, different = 0;
    Buffer text = {0};
    for (BDD left = bdd_addref(plain->covered); left != bddfalse; compared++) {
        BDD configuration = space_pick(left);
        set_update(&left, bddop_diff, configuration);
        buffer_clear(&text);
        if (differs(&text, lifted, plain, configuration) && ++different <= DIFFERENCES_SHOWN)
            fprintf(out, "%s\n", text.bytes);
        bdd_delref(configuration);
    }
    buffer_free(&text);
    Arena arena = {0};
    fprintf(out, "%s: %ld of %s configurations compared: %ld agree, %ld differ\n", diag_tool(), compared,
            count_text(&arena, lifted->valid), compared - different, different);
    arena_free(&arena);
    return !different;
}
