// Mapping, copying and removing the driver's scratch files.
#include "run/files.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "disk/state.h"

FILE *file_open(const char *path, const char *mode) {
    FILE *file = fopen(path, mode);
    if (!file)
        die("%s: %s", path, strerror(errno));
    return file;
}

void file_close(FILE *file, const char *path) {
    if (ferror(file) || fclose(file))
        die("%s: %s", path, strerror(errno));
}

Mapping file_map(const char *path) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0 && errno == ENOENT)
        return (Mapping){0};
    struct stat status;
    if (file < 0 || fstat(file, &status))
        die("%s: %s", path, strerror(errno));
    Mapping mapping = {.length = (size_t)status.st_size};
    if (mapping.length)
        mapping.bytes = mmap(NULL, mapping.length, PROT_READ, MAP_PRIVATE, file, 0);
    if (mapping.bytes == MAP_FAILED)
        die("%s: %s", path, strerror(errno));
    close(file);
    return mapping;
}

void file_unmap(Mapping mapping) {
    if (mapping.length)
        munmap((void *)mapping.bytes, mapping.length);
}

void file_copy_lines(const char *path, FILE *out) {
    Mapping mapping = file_map(path);
    const char *last = mapping.length ? memrchr(mapping.bytes, '\n', mapping.length) : NULL;
    if (last)
        fwrite(mapping.bytes, 1, (size_t)(last - mapping.bytes) + 1, out);
    file_unmap(mapping);
}

const char *folder_make_scratch(Arena *arena) {
    const char *parent = getenv("TMPDIR");
    if (!parent || *parent != '/')
        parent = "/tmp";
    char *path = arena_printf(arena, "%s/vlift.XXXXXX", parent);
    char real[PATH_MAX];
    if (!mkdtemp(path) || !realpath(path, real))
        die("%s: %s", parent, strerror(errno));
    return arena_strdup(arena, real);
}

void folder_make(const char *path) {
    if (mkdir(path, 0700))
        die("%s: %s", path, strerror(errno));
}

// An overlay's layers have folders that nobody may enter, as a program's may be.
void folder_remove(const char *path) {
    Arena arena = {0};
    path_open_up(path);
    Paths names = path_children(&arena, path);
    EACH (name, names) {
        const char *child = arena_printf(&arena, "%s/%s", path, *name);
        if (unlink(child))
            folder_remove(child);
    }
    rmdir(path);
    arena_free(&arena);
}
