#include "view/sources.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/buffer.h"
#include "report/json.h"
#include "view/brief.h"

// Where Maven and Gradle keep sources, so that a project's folder will do.
static const char *const roots[] = {"",     "src/", "src/main/java/", "src/test/java/", "src/main/kotlin/",
                                    "test/"};

typedef struct {
    Digest *digest;
    const char *folders;
    FILE *out;
    Map files; // 1 for one that was found, -1 for one that was not
} Printer;

static bool is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

static bool print_file(const Printer *printer, const char *name) {
    Arena *arena = &printer->digest->arena;
    char *folders = arena_strdup(arena, printer->folders);
    for (const char *folder; (folder = strsep(&folders, ":"));)
        for (int i = 0; i < LENGTH(roots); i++) {
            const char *path = arena_printf(arena, "%s/%s%s", *folder ? folder : ".", roots[i], name);
            FILE *file = is_file(path) ? fopen(path, "re") : NULL;
            if (!file)
                continue;
            Buffer text = {0};
            buffer_add_text(&text, "");
            buffer_read(&text, file, path);
            fclose(file);
            json_print_line(printer->out, json_pack("{ss so so}", "kind", "source", "file",
                                                    json_of_text(name), "text", json_of_text(text.bytes)));
            buffer_free(&text);
            return true;
        }
    return false;
}

// From pkg.Class.method(File.java:12), gives pkg/File.java; NULL if the place is not like that. No part of
// the result leads out of a folder.
static const char *file_of(Arena *arena, const char *place, long *line) {
    const char *open = strrchr(place, '('), *colon = open ? strrchr(open, ':') : NULL;
    if (!colon || strchr(place, '/'))
        return NULL;
    *line = strtol(colon + 1, NULL, 10);
    char *package = arena_strndup(arena, place, (size_t)(open - place));
    for (int cut = 0; cut < 2; cut++)
        *(strrchr(package, '.') ? strrchr(package, '.') : package) = '\0';
    for (char *dot = package; (dot = strchr(dot, '.'));)
        *dot = '/';
    return arena_printf(arena, "%s%s%.*s", package, *package ? "/" : "", (int)(colon - open - 1), open + 1);
}

static void print_mark(Printer *printer, const char *place, const char *when, const char *cause) {
    long line;
    const char *name = file_of(&printer->digest->arena, place, &line);
    if (!name)
        return;
    MapEntry *file = map_enter(&printer->files, name);
    if (!file->number)
        file->number = print_file(printer, name) ? 1 : -1;
    if (file->number > 0)
        json_print_line(printer->out, json_pack("{ss so sI so so}", "kind", "mark", "file",
                                                json_of_text(name), "line", (json_int_t)line, "when",
                                                json_of_text(when), "cause", json_of_text(cause)));
}

void print_source_records(Digest *digest, const char *folders, FILE *out) {
    Printer printer = {digest, folders, out, {.arena = &digest->arena}};
    EACH (failure, digest->failures)
        print_mark(&printer, failure->place, digest_label(digest, failure->when),
                   brief_cause(&digest->arena, failure->cause));
    EACH (run, digest->report->runs)
        EACH (event, (*run)->events)
            if (event->kind == EVENT_INTERACTION && strchr(event->place, '('))
                print_mark(&printer, event->place, digest_formula(digest, event->when), "");
    bool has_found = false;
    for (uint32_t i = 0; i < printer.files.capacity; i++)
        has_found |= printer.files.entries[i].number > 0;
    if (printer.files.count && !has_found)
        warn("%s: warning: none of the %u source files that the report names is there", folders,
             printer.files.count);
}
