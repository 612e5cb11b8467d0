#include "run/class_archive.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/buffer.h"
#include "base/map.h"
#include "jar/archive.h"
#include "jar/input.h"

bool class_archive_suits(const Program *program) {
    static const char *const against[] = {"share",  "Shared", "AOT",       "agent",        "module", "-Xlog",
                                          "verbos", "Dump",   "classpath", "class.loader", NULL};
    return !jvm_user_mentions_any(program, against);
}

void class_archive_ask_for_list(Arena *arena, Tuning *tuning, const char *stem) {
    words_add(arena, &tuning->flags, "-XX:DumpLoadedClassList=%s.classes", stem);
}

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

// The entries of the class path that are of this type.
static Words entries_of(Arena *arena, const Program *program, mode_t type) {
    Words found = {0};
    struct stat status;
    for (char *rest = arena_strdup(arena, program->class_path), *path; (path = strsep(&rest, ":"));)
        if (stat(*path ? path : ".", &status) == 0 && (status.st_mode & S_IFMT) == type)
            words_add(arena, &found, "%s", *path ? path : ".");
    return found;
}

// The JVM takes a class from the archive without asking the runtime, and archives none from a folder. So
// the classes with options and those in folders must stay out, with all that extend them: this jar comes
// first, and has an empty file for each.
static void write_blocker(Arena *arena, const Program *program, const char *stem) {
    Words sources = entries_of(arena, program, S_IFDIR);
    words_add(arena, &sources, "%s", program->single);
    Entries blocked = {0};
    Map names = {.arena = arena};
    EACH (source, sources) {
        Input input = input_read(arena, *source);
        EACH (entry, input.entries) {
            const char *name = entry_unversioned_name(entry->name);
            if (has_suffix(name, ".class") && !map_enter(&names, name)->number++)
                *PUSH(arena, blocked) = (Entry){.name = name, .bytes = ""};
        }
    }
    *PUSH(arena, blocked) = (Entry){.name = "blocker", .bytes = ""}; // no jar may be empty
    archive_write(&blocked, false, arena_printf(arena, "%s.jar", stem));
}

static const char *library_path(Arena *arena, const Program *program, const char *stem) {
    const char *path = arena_printf(arena, "%s.jar", stem);
    Words jars = entries_of(arena, program, S_IFREG);
    EACH (jar, jars)
        path = arena_printf(arena, "%s:%s", path, *jar);
    return path;
}

void class_archive_dump(Arena *arena, ClassArchive *archive, const Program *program, RunMode mode,
                        const char *stem) {
    if (!leave_out_generated(arena_printf(arena, "%s.classes", stem))) {
        archive->state = ARCHIVE_FAILED;
        return;
    }
    // The other modes replace every class of the program.
    archive->has_libraries =
        mode == MODE_SINGLE && *program->class_path && entries_of(arena, program, S_IFREG).count;
    if (archive->has_libraries)
        write_blocker(arena, program, stem);
    Command command = {.out = "/dev/null", .err = "/dev/null"};
    jvm_add_basics(arena, &command.words, program, mode);
    words_add_all(arena, &command.words, &program->flags);
    words_add(arena, &command.words, "-Xshare:dump");
    words_add(arena, &command.words, "-XX:SharedClassListFile=%s.classes", stem);
    words_add(arena, &command.words, "-XX:SharedArchiveFile=%s.jsa", stem);
    words_add(arena, &command.words, "-XX:ErrorFile=%s.crash", stem);
    words_add(arena, &command.words, "-cp");
    words_add(arena, &command.words, "%s",
              archive->has_libraries ? library_path(arena, program, stem)
                                     : arena_printf(arena, "%s.nothing", stem));
    archive->dumper = process_start(arena, &command, open("/dev/null", O_RDONLY | O_CLOEXEC));
    archive->state = ARCHIVE_DUMPING;
}

void class_archive_offer(Arena *arena, ClassArchive *archive, Tuning *tuning, const Program *program,
                         const char *stem) {
    if (archive->state == ARCHIVE_DUMPING && process_has_ended(archive->dumper))
        archive->state = process_finish(archive->dumper) == 0 ? ARCHIVE_READY : ARCHIVE_FAILED;
    if (archive->state != ARCHIVE_READY)
        return;
    words_add(arena, &tuning->flags, "-XX:SharedArchiveFile=%s.jsa", stem);
    words_add(arena, &tuning->flags, "-Xlog:cds*=off");
    tuning->archived_path = archive->has_libraries ? library_path(arena, program, stem) : NULL;
}

void class_archive_stop(ClassArchive *archive) {
    if (archive->state == ARCHIVE_DUMPING)
        process_finish(archive->dumper);
}
