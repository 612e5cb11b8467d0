#include "jar/archive.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <zip.h>

#include "ir/limits.h"
#include "jar/deflated.h"

// Sizes and offsets in the records that end an archive (APPNOTE 4.3.14 to 4.3.16).
enum {
    END_SIZE = 22,
    END_DIRECTORY_SIZE = 12,
    END_COMMENT_LENGTH = 20,
    LOCATOR_SIZE = 20,
    END64_SIZE = 56,
    END64_DIRECTORY_SIZE = 40,
};

enum { FIXED_DATE = 2 << 5 | 1 }; // 1980-02-01, in MS-DOS form

static uint64_t little_endian(const char *bytes, int size) {
    uint64_t number = 0;
    while (size--)
        number = number << 8 | (unsigned char)bytes[size];
    return number;
}

ArchiveExtent archive_ending_at(const char *bytes, size_t length, size_t offset) {
    if (length - offset < END_SIZE || memcmp(bytes + offset, ZIP_END_MAGIC, 4) != 0)
        return (ArchiveExtent){0};
    size_t end = offset + END_SIZE + little_endian(bytes + offset + END_COMMENT_LENGTH, 2);
    bool zip64 = offset >= LOCATOR_SIZE + END64_SIZE && !memcmp(bytes + offset - LOCATOR_SIZE, "PK\6\7", 4) &&
                 !memcmp(bytes + offset - LOCATOR_SIZE - END64_SIZE, "PK\6\6", 4);
    size_t directory_end = zip64 ? offset - LOCATOR_SIZE - END64_SIZE : offset;
    const char *fields = bytes + directory_end + (zip64 ? END64_DIRECTORY_SIZE : END_DIRECTORY_SIZE);
    int width = zip64 ? 8 : 4;
    uint64_t size = little_endian(fields, width), position = little_endian(fields + width, width);
    if (end > length || size > directory_end || position > directory_end - size)
        return (ArchiveExtent){0};
    if (size && memcmp(bytes + directory_end - size, "PK\1\2", 4) != 0)
        return (ArchiveExtent){0};
    return (ArchiveExtent){true, directory_end - size - position, end};
}

ArchiveExtent archive_find(const char *bytes, size_t length) {
    for (size_t back = END_SIZE; back <= length && back <= END_SIZE + MAX_U2; back++) {
        if (bytes[length - back] != *ZIP_END_MAGIC)
            continue;
        ArchiveExtent extent = archive_ending_at(bytes, length, length - back);
        if (extent.found)
            return extent;
    }
    return (ArchiveExtent){0};
}

static zip_t *open_source(zip_source_t *source, int flags, zip_error_t *error, const char *place) {
    zip_t *zip = source ? zip_open_from_source(source, flags, error) : NULL;
    if (!zip) {
        zip_source_free(source);
        die("%s: %s", place, zip_error_strerror(error));
    }
    return zip;
}

static void read_contents(Arena *arena, zip_t *zip, int index, Entry *entry) {
    zip_file_t *file = zip_fopen_index(zip, (zip_uint64_t)index, 0);
    if (!file)
        die("%s: %s: %s", entry->origin, entry->name, zip_strerror(zip));
    char *bytes = arena_alloc(arena, entry->length + 1);
    // The checksum is compared only by a read that finds the end.
    if (zip_fread(file, bytes, entry->length) != (zip_int64_t)entry->length ||
        zip_fread(file, bytes + entry->length, 1) != 0) {
        bool explained = zip_error_code_zip(zip_file_get_error(file)) != ZIP_ER_OK;
        die("%s: %s: %s", entry->origin, entry->name,
            explained ? zip_file_strerror(file) : "it does not have the size that the jar states");
    }
    zip_fclose(file);
    entry->bytes = bytes;
}

Entries archive_read(Arena *arena, const char *bytes, size_t length, const char *origin) {
    zip_error_t error;
    zip_error_init(&error);
    zip_t *zip = open_source(zip_source_buffer_create(bytes, length, 0, &error), ZIP_RDONLY, &error, origin);
    Entries entries = {0};
    size_t total = 0;
    for (zip_int64_t index = 0; index < zip_get_num_entries(zip, 0); index++) {
        zip_stat_t status;
        if (zip_stat_index(zip, (zip_uint64_t)index, ZIP_FL_ENC_RAW, &status) != 0)
            die("%s: %s", origin, zip_strerror(zip));
        entry_check_size(origin, status.name, status.size, &total);
        *PUSH(arena, entries) =
            (Entry){arena_strdup(arena, status.name), .length = status.size, .origin = origin};
    }
    for (int index = 0; index < entries.count; index++)
        read_contents(arena, zip, index, &entries.at[index]);
    zip_discard(zip);
    return entries;
}

static bool add_entry(zip_t *zip, const Entry *entry, bool compress) {
    // Launchers of fat jars read a nested one in place.
    compress = compress && entry->length > 0 &&
               (has_suffix(entry->name, ".class") || !archive_find(entry->bytes, entry->length).found);
    zip_source_t *source = compress ? deflated_source(zip, entry->bytes, entry->length)
                                    : zip_source_buffer(zip, entry->bytes, entry->length, 0);
    zip_int64_t added = source ? zip_file_add(zip, entry->name, source, ZIP_FL_ENC_GUESS) : -1;
    zip_uint64_t index = (zip_uint64_t)added;
    zip_uint32_t mode = has_suffix(entry->name, "/") ? S_IFDIR | 0755 : S_IFREG | 0644;

    return added >= 0 && zip_file_set_dostime(zip, index, 0, FIXED_DATE, 0) == 0 &&
           zip_file_set_external_attributes(zip, index, 0, ZIP_OPSYS_UNIX, mode << 16) == 0 &&
           (compress || zip_set_file_compression(zip, index, ZIP_CM_STORE, 0) == 0);
}

static void fill_and_close(zip_t *zip, const Entries *entries, bool compress, const char *place) {
    EACH (entry, *entries)
        if (!add_entry(zip, entry, compress))
            die("%s: %.200s: %s", place, entry->name, zip_strerror(zip));
    if (zip_close(zip) != 0)
        die("%s: %s", place, zip_strerror(zip));
}

static void copy_out(zip_source_t *source, FILE *out, const char *place) {
    char block[64 * 1024];
    zip_int64_t length = zip_source_open(source);
    while (length >= 0 && (length = zip_source_read(source, block, sizeof block)) > 0)
        if (fwrite(block, 1, (size_t)length, out) != (size_t)length)
            break;
    if (length < 0)
        die("%s: %s", place, zip_error_strerror(zip_source_error(source)));
    if (ferror(out) || fflush(out) != 0) {
        if (errno == EPIPE)
            exit(EXIT_BAD_INPUT);
        die("%s: %s", place, strerror(errno));
    }
}

// libzip seeks as it writes, which a pipe or a device does not allow.
static void write_through_memory(const Entries *entries, bool compress, const char *path) {
    const char *place = path ? path : "standard output";
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t *source = zip_source_buffer_create(NULL, 0, 0, &error);
    zip_t *zip = open_source(source, ZIP_TRUNCATE, &error, place);
    zip_source_keep(source);
    fill_and_close(zip, entries, compress, place);
    FILE *out = path ? fopen(path, "wb") : stdout;
    if (!out)
        die("%s: %s", place, strerror(errno));
    copy_out(source, out, place);
    zip_source_free(source);
    if (path)
        fclose(out);
}

void archive_write(const Entries *entries, bool compress, const char *path) {
    struct stat status;
    if (!path || (stat(path, &status) == 0 && !S_ISREG(status.st_mode))) {
        write_through_memory(entries, compress, path);
        return;
    }
    // libzip writes beside the file and then renames, which must not replace a symbolic link.
    char *resolved = realpath(path, NULL);
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t *source = zip_source_file_create(resolved ? resolved : path, 0, -1, &error);
    free(resolved);
    fill_and_close(open_source(source, ZIP_CREATE | ZIP_TRUNCATE, &error, path), entries, compress, path);
}
