#include "jar/entry.h"

#include <errno.h>
#include <fts.h>
#include <string.h>
#include <sys/stat.h>

#include "classfile/classfile.h"
#include "ir/limits.h"
#include "ir/text.h"

bool has_prefix(const char *text, const char *prefix) {
    return !strncmp(text, prefix, strlen(prefix));
}

bool has_suffix(const char *text, const char *suffix) {
    size_t length = strlen(text), suffix_length = strlen(suffix);
    return length >= suffix_length && !strcmp(text + length - suffix_length, suffix);
}

const char *entry_name_of_class(Arena *arena, const char *class_name) {
    return arena_printf(arena, "%s.class", text_recode(arena, class_name, AS_JAVA, AS_BYTES));
}

const char *entry_unversioned_name(const char *name) {
    if (!has_prefix(name, VERSIONS_FOLDER))
        return name;
    const char *version = name + strlen(VERSIONS_FOLDER), *end = version + strspn(version, "0123456789");
    return end > version && *end == '/' ? end + 1 : name;
}

Class *entry_read_class(Arena *arena, const Entry *entry) {
    const char *place = arena_printf(arena, "%s: %s", entry->origin, entry->name);
    Class *class = classfile_read(arena, entry->bytes, entry->length, place);
    if (class->major_version > LAST_MAJOR_VERSION)
        die("%s: class file version %d is newer than %d (Java 25), the last that this vlift knows", place,
            class->major_version, LAST_MAJOR_VERSION);
    if (strcmp(entry->name, entry_name_of_class(arena, class->name)) != 0)
        class->entry_name = entry->name;
    return class;
}

void entry_check_size(const char *origin, const char *name, size_t size, size_t *total) {
    if (size > MAX_ENTRY_SIZE)
        die("%s: %s: its %zu bytes pass the limit of %d MiB for one entry", origin, name, size,
            MAX_ENTRY_SIZE >> 20);
    *total += size;
    if (*total > MAX_INPUT_SIZE)
        die("%s: its entries together pass the limit of %zu GiB", origin, MAX_INPUT_SIZE >> 30);
}

void read_whole_file(const char *path, Buffer *contents) {
    const char *name = path ? path : "standard input";
    FILE *file = path ? fopen(path, "rb") : stdin;
    struct stat status;
    if (!file || fstat(fileno(file), &status) != 0)
        die("%s: %s", name, strerror(errno));
    char block[64 * 1024];
    size_t length;
    do {
        length = fread(block, 1, sizeof block, file);
        if ((size_t)status.st_size > MAX_INPUT_SIZE || contents->length + length > MAX_INPUT_SIZE)
            die("%s: it passes the limit of %zu GiB", name, MAX_INPUT_SIZE >> 30);
        buffer_add(contents, block, length);
    } while (length == sizeof block);
    if (ferror(file))
        die("%s: %s", name, strerror(errno));
    if (path)
        fclose(file);
}

static int by_name(const FTSENT **a, const FTSENT **b) {
    return strcmp((*a)->fts_name, (*b)->fts_name);
}

// Without contents yet, so that a folder past the limits is refused at once.
static Entries list_folder(Arena *arena, const char *path) {
    char *roots[] = {arena_printf(arena, "%s/.", path), NULL};
    FTS *walk = fts_open(roots, FTS_LOGICAL | FTS_NOCHDIR, by_name);
    if (!walk)
        die("%s: %s", path, strerror(errno));
    Entries entries = {0};
    size_t total = 0;
    for (const FTSENT *file; (file = fts_read(walk));) {
        int info = file->fts_info;
        if (info == FTS_DNR || info == FTS_ERR || info == FTS_NS)
            die("%s: %s", file->fts_path, strerror(file->fts_errno));
        if (file->fts_level == 0 || (info != FTS_D && info != FTS_F))
            continue;
        const char *name =
            arena_printf(arena, "%s%s", file->fts_path + strlen(roots[0]) + 1, info == FTS_D ? "/" : "");
        entry_check_size(path, name, info == FTS_F ? (size_t)file->fts_statp->st_size : 0, &total);
        *PUSH(arena, entries) = (Entry){name, "", .origin = path};
    }
    fts_close(walk);
    return entries;
}

Entries folder_read(Arena *arena, const char *path) {
    Entries entries = list_folder(arena, path);
    Buffer contents = {0};
    EACH (entry, entries) {
        if (has_suffix(entry->name, "/"))
            continue;
        buffer_clear(&contents);
        read_whole_file(arena_printf(arena, "%s/%s", path, entry->name), &contents);
        entry->bytes = arena_strndup(arena, contents.bytes, contents.length);
        entry->length = contents.length;
    }
    buffer_free(&contents);
    return entries;
}
