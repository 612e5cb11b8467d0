#include "jar/joined.h"

#include <string.h>

#include "classfile/classfile.h"
#include "classfile/format.h"
#include "jar/archive.h"
#include "jar/manifest.h"

enum {
    FIRST_VERSIONED_RELEASE = 9,
    RELEASE_TO_VERSION = 44,
    MAX_FALSE_STARTS = 10000, // each may cost a scan of much of the input
};

typedef struct {
    Arena *arena;
    const char *bytes, *origin;
    size_t length;
    Entries entries;
    VEC(int) versions; // by entry; 0 for the manifest
    Map archive_ends;  // by the offset at which a nested archive starts
    size_t cut_at;     // one more than the offset of a class that ends early, if no whole one follows it
    int false_starts;
    bool has_manifest;
} Splitter;

// A jar within the jar may hold classes and a manifest uncompressed, and they are not the program's.
static void find_archives(Splitter *splitter) {
    const char *bytes = splitter->bytes, *end = bytes + splitter->length;
    for (const char *at = bytes; (at = memmem(at, (size_t)(end - at), ZIP_END_MAGIC, 4)); at++) {
        ArchiveExtent extent = archive_ending_at(bytes, splitter->length, (size_t)(at - bytes));
        if (extent.found)
            map_enter_bytes(&splitter->archive_ends, &extent.start, sizeof extent.start)->number =
                (intptr_t)extent.end;
    }
}

static bool stands_at(const Splitter *splitter, size_t offset, const char *text) {
    return splitter->length - offset >= strlen(text) && splitter->bytes[offset] == *text &&
           !memcmp(splitter->bytes + offset, text, strlen(text));
}

static size_t add(Splitter *splitter, const char *name, size_t offset, size_t length, int version) {
    *PUSH(splitter->arena, splitter->entries) =
        (Entry){name, splitter->bytes + offset, length, .origin = splitter->origin};
    *PUSH(splitter->arena, splitter->versions) = version;
    return length;
}

// Each take_ function gives the count of bytes that it has dealt with.
static size_t take_class(Splitter *splitter, size_t offset) {
    ClassOutline outline =
        classfile_outline(splitter->arena, splitter->bytes + offset, splitter->length - offset);
    if (outline.name) {
        splitter->cut_at = 0;
        return add(splitter, entry_name_of_class(splitter->arena, outline.name), offset, outline.length,
                   outline.major_version);
    }
    if (outline.cut && !splitter->cut_at)
        splitter->cut_at = offset + 1;
    if (outline.major_version && ++splitter->false_starts > MAX_FALSE_STARTS)
        die("%s: over %d places open like a class and are none; give cfparse the jar itself",
            splitter->origin, MAX_FALSE_STARTS);
    return 0;
}

static size_t take_manifest(Splitter *splitter, size_t offset) {
    size_t length = manifest_length(splitter->bytes + offset, splitter->length - offset);
    splitter->has_manifest = length > 0;
    return length ? add(splitter, MANIFEST_NAME, offset, length, 0) : 0;
}

static size_t take_any(Splitter *splitter, size_t offset) {
    if (stands_at(splitter, offset, CLASS_MAGIC))
        return take_class(splitter, offset);
    if (!splitter->has_manifest && stands_at(splitter, offset, MANIFEST_OPENING))
        return take_manifest(splitter, offset);
    if (!stands_at(splitter, offset, ZIP_ENTRY_MAGIC))
        return 0;
    const MapEntry *archive = map_find_bytes(&splitter->archive_ends, &offset, sizeof offset);
    if (!archive && offset == 0)
        die("%s: the jar is cut or damaged: its directory is missing", splitter->origin);
    return archive ? (size_t)archive->number - offset : 0;
}

// In a multi-release jar, the oldest class of a name is taken for the base, and each other for the release
// that its class file version implies. That is the usual layout, but the stream cannot confirm it.
static void place_versions(Splitter *splitter) {
    Entries *entries = &splitter->entries;
    Map base = {.arena = splitter->arena};
    for (int i = 0; i < entries->count; i++) {
        MapEntry *oldest = map_enter(&base, entries->at[i].name);
        if (!oldest->number || splitter->versions.at[i] < splitter->versions.at[oldest->number - 1])
            oldest->number = i + 1;
    }
    if ((int)base.count == entries->count)
        return;
    bool multi_release = manifest_is_multi_release(manifest_read(splitter->arena, manifest_among(entries)));
    warn("%s: several classes share a name; %s", splitter->origin,
         multi_release ? "their releases are inferred from their versions, so prefer the jar itself"
                       : "the oldest of each is kept, so prefer the jar itself");
    int kept = 0;
    for (int i = 0; i < entries->count; i++) {
        Entry entry = entries->at[i];
        if (map_find(&base, entry.name)->number != i + 1) {
            if (!multi_release)
                continue;
            int release = splitter->versions.at[i] - RELEASE_TO_VERSION;
            entry.name = arena_printf(splitter->arena, VERSIONS_FOLDER "%d/%s",
                                      release < FIRST_VERSIONED_RELEASE ? FIRST_VERSIONED_RELEASE : release,
                                      entry.name);
        }
        entries->at[kept++] = entry;
    }
    entries->count = kept;
}

Entries joined_read(Arena *arena, const char *bytes, size_t length, const char *origin) {
    Splitter splitter = {arena, bytes, origin, length, .archive_ends.arena = arena};
    find_archives(&splitter);
    for (size_t offset = 0; offset < length;) {
        size_t taken = take_any(&splitter, offset);
        offset += taken ? taken : 1;
    }
    if (splitter.cut_at)
        die("%s: the input is cut: it ends inside the class that starts at byte %zu", origin,
            splitter.cut_at - 1);
    if (splitter.entries.count == splitter.has_manifest && !stands_at(&splitter, 0, MANIFEST_OPENING))
        return (Entries){0}; // some text that only mentions a manifest
    place_versions(&splitter);
    return splitter.entries;
}
