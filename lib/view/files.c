// Gathers each file's versions, and shows them.
#include "view/files.h"

#include <stdlib.h>
#include <string.h>

#include "view/replay.h"
#include "view/view.h"

enum { DIGITS_SHOWN = 8, MOST_FILES_NAMED = 3 };

static int by_path(const void *a, const void *b) {
    const Version *left = a, *right = b;
    int order = strcmp(left->path, right->path);
    return order ? order : left->number - right->number;
}

void digest_find_versions(Digest *digest) {
    Arena *arena = &digest->arena;
    Map numbers = {.arena = arena};
    EACH (run, digest->runs)
        EACH (event, (*run)->events) {
            if (event->kind != EVENT_FILE)
                continue;
            MapEntry *entry =
                map_enter(&numbers, arena_printf(arena, "%s %s", event->after ? event->after->digest : "",
                                                 event->text));
            if (!entry->number) {
                entry->number = digest->versions.count + 1;
                *PUSH(arena, digest->versions) =
                    (Version){event->text, event->after, bddfalse, (int)entry->number};
            }
            set_absorb(&digest->versions.at[entry->number - 1].when, bddop_or, event_condition(*run, event));
        }
    if (digest->versions.count)
        qsort(digest->versions.at, (size_t)digest->versions.count, sizeof(Version), by_path);
}

const char *content_text(Arena *arena, const Content *content) {
    if (!content)
        return "deleted";
    return arena_printf(arena, "%zu byte%s, SHA-256 %.*s%s", content->size, content->size == 1 ? "" : "s",
                        DIGITS_SHOWN, content->digest, content->bytes ? "" : ", too large to keep");
}

void files_print_verdict(Digest *digest, const Pen *pen) {
    Arena *arena = &digest->arena;
    const char *names = "", *last = "";
    int count = 0;
    EACH (version, digest->versions) {
        if (version->when == digest->report->covered || !strcmp(version->path, last))
            continue;
        last = version->path;
        if (++count <= MOST_FILES_NAMED)
            names = arena_printf(arena, "%s%s%s", names, *names ? ", " : "", last);
    }
    if (!count)
        return;
    fputs("  files that differ: ", pen->file);
    pen_write(pen, STYLE_PLAIN, names);
    if (count > MOST_FILES_NAMED)
        fprintf(pen->file, " and %d more", count - MOST_FILES_NAMED);
    BDD first = space_pick(digest->report->covered);
    const char *kept = digest->report->kept_files ? arena_printf(arena, "those of --config '%s' were kept; ",
                                                                 configuration_text(arena, first))
                                                  : "";
    bdd_delref(first);
    fputs("\n    ", pen->file);
    pen_write(
        pen, STYLE_FAINT,
        arena_printf(arena, "%swith --report, `vshow --file PATH --config LIST REPORT` gives any", kept));
    fputs("\n    ", pen->file);
    pen_write(pen, STYLE_FAINT, "--in-place lets all runs change the real files");
    fputc('\n', pen->file);
}

static void check_has_files(const Report *report) {
    if (!report->header.has_files)
        die("the report: it holds no files, as after --in-place, of test classes, or from an older vlift");
}

void view_files(const Report *report, FILE *out) {
    check_has_files(report);
    Digest digest;
    digest_open(&digest, report);
    Pen pen = pen_for(out);
    int width = 0;
    EACH (version, digest.versions)
        widen_column(&width, digest_label(&digest, version->when));
    EACH (version, digest.versions) {
        if (version == digest.versions.at || strcmp(version[-1].path, version->path) != 0) {
            pen_write(&pen, STYLE_PLAIN, version->path);
            fputc('\n', out);
        }
        pen_row(&pen, digest_label(&digest, version->when), width, STYLE_PLAIN,
                content_text(&digest.arena, version->content));
    }
    digest_close(&digest);
}

void view_configuration_files(const Report *report, BDD configuration, FILE *out) {
    check_has_files(report);
    Replay replay;
    replay_open(&replay, report, configuration);
    Pen pen = pen_for(out);
    EACH (event, replay.files) {
        fputs((*event)->after ? "written " : "deleted ", out);
        if (pen.is_terminal || strchr((*event)->text, '\n'))
            pen_write(&pen, STYLE_PLAIN, (*event)->text);
        else
            fputs((*event)->text, out);
        fputc('\n', out);
    }
    replay_close(&replay);
}

// What the file held at the start is known where any configuration changes it.
static const Content *original_of(const Report *report, const char *path) {
    EACH (run, report->runs)
        EACH (event, (*run)->events)
            if (event->kind == EVENT_FILE && !strcmp(event->text, path))
                return event->before;
    die("%s: not in the report, since no configuration changes it", path);
}

void view_file(const Report *report, BDD configuration, const char *path, FILE *out) {
    check_has_files(report);
    while (!strncmp(path, "./", 2))
        path += 2;
    const Content *content = original_of(report, path);
    Replay replay;
    replay_open(&replay, report, configuration);
    EACH (event, replay.files)
        if (!strcmp((*event)->text, path))
            content = (*event)->after;
    replay_close(&replay);
    if (!content)
        die("%s: it does not exist at the end of this configuration", path);
    if (!content->bytes)
        die("%s: the report has only its SHA-256, %s, since its %zu bytes were past the limit; "
            "run that configuration alone, with --config",
            path, content->digest, content->size);
    fwrite(content->bytes, 1, content->size, out);
}
