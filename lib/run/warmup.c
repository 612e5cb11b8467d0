// Aids that a program cannot see. One run lists the classes that it loads, and a JVM in the background turns
// the list into a class data archive, which later runs map in. Short runs do without the optimising compiler,
// whose work they would not live to profit from, and long ones get the collector with the best throughput.
#include "run/warmup.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "base/buffer.h"

// Which of a mode's runs lists its classes. The richer modes tend to give way after a few.
static const int listing_run[MODE_COUNT] = {[MODE_SHARED] = 4, [MODE_SOLO] = 3, [MODE_SINGLE] = 1};

static const double worth_an_archive = 5; // seconds of work left
static const double short_run = 0.6;      // seconds

// Flags that load classes in their own way, or would show the archive or the dump.
static const char *const against_archives[] = {"share",     "Shared",       "AOT",    "agent",
                                               "module",    "-Xlog",        "verbos", "Dump",
                                               "classpath", "class.loader", NULL};
static const char *const against_quick_compiler[] = {"Tiered", "Compil", "-Xint", "-Xcomp", NULL};

// The dump would make classes for method handles that have no class file. Java 17 crashes on loading one of
// those once the runtime watches the definitions of classes.
static bool leave_out_generated(const char *list) {
    FILE *file = fopen(list, "r+e");
    if (!file)
        return errno == ENOENT; // the dump will say
    Buffer text = {0};
    buffer_read(&text, file, list);
    rewind(file);
    for (char *rest = text.bytes, *line; (line = strsep(&rest, "\n")) && rest;)
        if (!strstr(line, "[SPECIES_RESOLVE]"))
            fprintf(file, "%s\n", line);
    buffer_free(&text);
    bool is_written = fflush(file) == 0 && ftruncate(fileno(file), ftell(file)) == 0;
    return fclose(file) == 0 && is_written;
}

// The program's own classes stay out: taken from an archive, they would bypass the runtime's ClassPath.
static void start_dump(Arena *arena, Warmup *warmup, const Program *program, RunMode mode, const char *stem) {
    if (!leave_out_generated(arena_printf(arena, "%s.classes", stem))) {
        warmup->archive = ARCHIVE_FAILED;
        return;
    }
    Command command = {.out = "/dev/null", .err = "/dev/null"};
    jvm_add_basics(arena, &command.words, program, mode);
    words_add_all(arena, &command.words, &program->flags);
    words_add(arena, &command.words, "-Xshare:dump");
    words_add(arena, &command.words, "-XX:SharedClassListFile=%s.classes", stem);
    words_add(arena, &command.words, "-XX:SharedArchiveFile=%s.jsa", stem);
    words_add(arena, &command.words, "-XX:ErrorFile=%s.crash", stem);
    words_add(arena, &command.words, "-cp");
    words_add(arena, &command.words, "%s.nothing", stem);
    warmup->dumper = process_start(arena, &command, open("/dev/null", O_RDONLY | O_CLOEXEC));
    warmup->archive = ARCHIVE_DUMPING;
}

static void add_archive(Arena *arena, Words *flags, Warmup *warmup, const Program *program, RunMode mode,
                        const char *stem) {
    if (warmup->started == listing_run[mode])
        words_add(arena, flags, "-XX:DumpLoadedClassList=%s.classes", stem);
    if (warmup->archive == ARCHIVE_LISTED && warmup->remaining > worth_an_archive)
        start_dump(arena, warmup, program, mode, stem);
    if (warmup->archive == ARCHIVE_DUMPING && process_has_ended(warmup->dumper))
        warmup->archive = process_finish(warmup->dumper) == 0 ? ARCHIVE_READY : ARCHIVE_FAILED;
    if (warmup->archive == ARCHIVE_READY) {
        words_add(arena, flags, "-XX:SharedArchiveFile=%s.jsa", stem);
        words_add(arena, flags, "-Xlog:cds*=off");
    }
}

Words warmup_flags(Arena *arena, Warmup *warmup, const Program *program, RunMode mode, const char *scratch) {
    Words flags = {0};
    warmup->started++;
    if (!jvm_user_mentions_any(program, against_archives))
        add_archive(arena, &flags, warmup, program, mode,
                    arena_printf(arena, "%s/%s", scratch, mode_names[mode]));
    // A time limit is meant for the code at its best.
    if (warmup->ended >= 2 && warmup->seconds < short_run && program->timeout == 0 &&
        !jvm_user_mentions_any(program, against_quick_compiler))
        words_add(arena, &flags, "-XX:TieredStopAtLevel=1");
    // Longer ones gain from a collector with cheaper stores; it starts more slowly than the default.
    if (mode != MODE_SHARED && warmup->ended >= 2 && warmup->seconds >= short_run &&
        !jvm_user_mentions(program, "GC"))
        words_add(arena, &flags, "-XX:+UseParallelGC");
    return flags;
}

void warmup_observe(Warmup *warmup, RunMode mode, int number, double seconds, double runs_left) {
    warmup->seconds = warmup->ended++ ? (3 * warmup->seconds + seconds) / 4 : seconds;
    warmup->remaining = warmup->seconds * runs_left;
    if (number == listing_run[mode])
        warmup->archive = ARCHIVE_LISTED;
}

void warmup_stop(Warmup *warmup) {
    if (warmup->archive == ARCHIVE_DUMPING)
        process_finish(warmup->dumper);
    *warmup = (Warmup){0};
}
