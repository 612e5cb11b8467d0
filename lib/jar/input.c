#include "jar/input.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "classfile/classfile.h"
#include "classfile/format.h"
#include "jar/archive.h"
#include "jar/joined.h"
#include "jar/manifest.h"

// Where the launchers of application archives look for classes.
static const char *const class_folders[] = {"BOOT-INF/classes/", "WEB-INF/classes/"};

static bool opens_with(const char *bytes, size_t length, const char *text) {
    return length >= strlen(text) && !memcmp(bytes, text, strlen(text));
}

// Of entries with one name the JVM finds the last. It takes the place of the first.
static void drop_duplicates(Arena *arena, Entries *entries) {
    Map seen = {.arena = arena};
    int kept = 0;
    EACH (entry, *entries) {
        if (!*entry->name)
            continue;
        MapEntry *place = map_enter(&seen, entry->name);
        if (!place->number)
            place->number = ++kept;
        entries->at[place->number - 1] = *entry;
    }
    entries->count = kept;
}

static bool is_signature(const char *name) {
    static const char folder[] = "META-INF/", *const endings[] = {".SF", ".RSA", ".DSA", ".EC"};
    if (strncasecmp(name, folder, strlen(folder)) != 0 || strchr(name + strlen(folder), '/'))
        return false;
    const char *ending = strrchr(name, '.');
    for (int i = 0; ending && i < LENGTH(endings); i++)
        if (!strcasecmp(ending, endings[i]))
            return true;
    return !strncasecmp(name + strlen(folder), "SIG-", 4);
}

static void drop_signature(Arena *arena, Entries *entries, const char *origin) {
    bool is_signed = false;
    EACH (entry, *entries)
        is_signed |= is_signature(entry->name) && !strcasecmp(entry->name + strlen(entry->name) - 3, ".SF");
    if (!is_signed)
        return;
    warn("%s: the jar's signature is dropped, as it would not match the rewritten classes", origin);
    int kept = 0;
    EACH (entry, *entries)
        if (!is_signature(entry->name))
            entries->at[kept++] = *entry;
    entries->count = kept;
    Manifest *manifest = manifest_read(arena, manifest_among(entries));
    EACH (section, manifest->sections) {
        kept = 0;
        EACH (header, **section)
            if (!strcasestr(header->key, "-Digest"))
                (*section)->at[kept++] = *header;
        (*section)->count = kept;
    }
    manifest_store(manifest, entries);
}

static const char *name_on_class_path(const char *name) {
    for (int i = 0; i < LENGTH(class_folders); i++)
        if (has_prefix(name, class_folders[i]))
            return name + strlen(class_folders[i]);
    return entry_unversioned_name(name);
}

// A file that no loader would accept under its name is only data to the program, and stays as it is.
static void mark_classes(Arena *arena, Entries *entries, const char *origin) {
    const Entry *first_stray = NULL;
    int strays = 0;
    EACH (entry, *entries) {
        if (!has_suffix(entry->name, ".class"))
            continue;
        const char *name = classfile_outline(arena, entry->bytes, entry->length).name;
        if (!name && opens_with(entry->bytes, entry->length, CLASS_MAGIC))
            entry_read_class(arena, entry); // to die with the cause
        const char *wanted = name ? entry_name_of_class(arena, name) : NULL;
        if (wanted && (!strcmp(entry->name, wanted) || !strcmp(name_on_class_path(entry->name), wanted)))
            entry->class_name = name;
        else if (!strays++)
            first_stray = entry;
    }
    if (strays)
        warn("%s: %s%s does not hold the class of that name, and is carried as a resource", origin,
             first_stray->name, strays > 1 ? arena_printf(arena, " (like %d more)", strays - 1) : "");
}

static Input settle(Arena *arena, Entries entries, const char *origin) {
    drop_duplicates(arena, &entries);
    drop_signature(arena, &entries, origin);
    mark_classes(arena, &entries, origin);
    return (Input){.entries = entries};
}

static _Noreturn void refuse(Arena *arena, const char *bytes, size_t length, const char *origin) {
    if (opens_with(bytes, length, CLASS_MAGIC))
        classfile_read(arena, bytes, length, origin);
    die("%s: %s", origin,
        !length ? "the input is empty"
        : opens_with(bytes, length, "vlift-records")
            ? "these are records already"
            : "this is not a jar, a class file or the output of unzip -p");
}

// `unzip -p` output may also open or end with a jar, if that was nested in it.
Input input_from_bytes(Arena *arena, const char *bytes, size_t length, const char *origin) {
    ArchiveExtent jar = archive_find(bytes, length);
    bool launched = opens_with(bytes, length, "#!") && !memmem(bytes, jar.start, CLASS_MAGIC, MAGIC_SIZE);
    Entries entries = {0};
    if (!jar.found || jar.end != length || (jar.start > 0 && !launched))
        entries = joined_read(arena, bytes, length, origin);
    if (!entries.count && !jar.found)
        refuse(arena, bytes, length, origin);
    if (!entries.count)
        return settle(arena, archive_read(arena, bytes + jar.start, jar.end - jar.start, origin), origin);

    if (entries.at[0].length != length)
        warn("%s: unzip -p output has lost the names of its resources, so only the classes and the manifest "
             "are kept; to keep the rest, run 'cfparse app.jar' or 'jarpack --resources app.jar'",
             origin);
    EACH (entry, entries)
        entry->bytes = arena_strndup(arena, entry->bytes, entry->length);
    return settle(arena, entries, origin);
}

Input input_read(Arena *arena, const char *path) {
    bool piped = !strcmp(path, "-");
    struct stat status;
    if (!piped && stat(path, &status) == 0 && S_ISDIR(status.st_mode))
        return (Input){settle(arena, folder_read(arena, path), path).entries, .is_folder = true};
    Buffer contents = {0};
    read_whole_file(piped ? NULL : path, &contents);
    Input input = input_from_bytes(arena, contents.bytes, contents.length, piped ? "standard input" : path);
    buffer_free(&contents);
    return input;
}
