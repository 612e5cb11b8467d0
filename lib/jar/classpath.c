#include "jar/classpath.h"

#include <ctype.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "jar/input.h"
#include "jar/manifest.h"

// What java.lang.Package takes from the package's section, or else from the main one.
static const char *const package_keys[] = {"Specification-Title",
                                           "Specification-Version",
                                           "Specification-Vendor",
                                           "Implementation-Title",
                                           "Implementation-Version",
                                           "Implementation-Vendor",
                                           "Sealed"};

typedef struct {
    const char *path;
    Input input;
    Manifest *manifest; // as the JVM heeds it: a folder's counts for nothing
} Part;

typedef struct {
    Arena *arena;
    Entries entries;
    Map places;   // one more than the index of each name
    Map claims;   // the Part that first had each name, in any release
    Map packages; // the Part that first had a class in each
    VEC(const char *) package_names;
    VEC(const Entry *) missed;
    bool multi_release;
} Merger;

static bool is_service(const Entry *entry) {
    return has_prefix(entry->name, "META-INF/services/") && !has_suffix(entry->name, "/");
}

static void append_service(Arena *arena, Entry *service, const Entry *more) {
    size_t gap = service->length && service->bytes[service->length - 1] != '\n';
    char *bytes = arena_alloc(arena, service->length + gap + more->length + 1);
    memcpy(mempcpy(mempcpy(bytes, service->bytes, service->length), "\n", gap), more->bytes, more->length);
    service->bytes = bytes;
    service->length += gap + more->length;
}

static void note_package(Merger *merger, const char *class_name, const Part *part) {
    const char *slash = strrchr(class_name, '/');
    MapEntry *package =
        slash ? map_enter_bytes(&merger->packages, class_name, (size_t)(slash + 1 - class_name)) : NULL;
    if (package && !package->pointer) {
        package->pointer = (void *)part;
        *PUSH(merger->arena, merger->package_names) = package->key;
    }
}

// A versioned entry must neither hide an earlier input's, nor wake up because another jar is multi-release.
static bool is_reachable(Merger *merger, const Entry *entry, const Part *part) {
    const char *name = entry_unversioned_name(entry->name);
    if (name != entry->name && merger->multi_release && !manifest_is_multi_release(part->manifest))
        return false;
    MapEntry *claim = map_enter(&merger->claims, merger->multi_release ? name : entry->name);
    if (!claim->pointer)
        claim->pointer = (void *)part;
    return claim->pointer == part && strcasecmp(entry->name, "META-INF/INDEX.LIST") != 0;
}

// Whether a program that asks for all resources of this name could miss the second.
static bool is_missed(const Entry *kept, const Entry *hidden) {
    static const char *const paperwork[] = {"MANIFEST.MF", "LICEN",        "NOTICE", "COPY",
                                            "README",      "DEPENDENCIES", "pom.",   "about."};
    const char *slash = strrchr(hidden->name, '/'), *base = slash ? slash + 1 : hidden->name;
    for (int i = 0; i < LENGTH(paperwork); i++)
        if (!strncasecmp(base, paperwork[i], strlen(paperwork[i])))
            return false;
    return !hidden->class_name &&
           (kept->length != hidden->length || memcmp(kept->bytes, hidden->bytes, kept->length) != 0);
}

static void merge_part(Merger *merger, const Part *part) {
    EACH (entry, part->input.entries) {
        const char *name = is_manifest(entry) ? MANIFEST_NAME : entry->name;
        const MapEntry *place = map_find(&merger->places, name);
        Entry *earlier = place && merger->entries.at ? &merger->entries.at[place->number - 1] : NULL;
        if (earlier && is_service(entry)) {
            append_service(merger->arena, earlier, entry);
        } else if (earlier && is_missed(earlier, entry)) {
            *PUSH(merger->arena, merger->missed) = entry;
        } else if (!earlier && is_reachable(merger, entry, part)) {
            *PUSH(merger->arena, merger->entries) = *entry;
            map_enter(&merger->places, name)->number = merger->entries.count;
            if (entry->class_name)
                note_package(merger, entry->class_name, part);
        }
    }
}

static const char *package_value(const Merger *merger, const char *package, const char *key) {
    Manifest *own = ((const Part *)map_find(&merger->packages, package)->pointer)->manifest;
    const char *value = section_get(manifest_section(own, package, false), key);
    return value ? value : section_get(own->main, key);
}

// A section cannot take back a main header, so that goes if it would reach a package that had none.
static void keep_package_header(const Merger *merger, Manifest *manifest, const char *key) {
    EACH (package, merger->package_names)
        if (!package_value(merger, *package, key))
            section_set(merger->arena, manifest->main, key, NULL);
    const char *inherited = section_get(manifest->main, key);
    EACH (package, merger->package_names) {
        const char *value = package_value(merger, *package, key);
        bool implied = !value || (inherited && !strcmp(value, inherited));
        Section *section = manifest_section(manifest, *package, !implied);
        if (section)
            section_set(merger->arena, section, key, value);
    }
}

// The file that a word of this jar's Class-Path names, on the heap; NULL if there is none.
static char *resolve_url(Arena *arena, const char *jar, const char *url) {
    char *path = arena_strdup(arena, url + (has_prefix(url, "file:") ? strlen("file:") : 0)), *to = path;
    for (const char *from = path; *from; from++) {
        bool is_escape = *from == '%' && isxdigit((unsigned char)from[1]) && isxdigit((unsigned char)from[2]);
        *to++ = is_escape ? (char)strtol((char[]){from[1], from[2], 0}, NULL, 16) : *from;
        from += is_escape ? 2 : 0;
    }
    *to = '\0';
    char *base = *path == '/' ? NULL : realpath(jar, NULL);
    char *real = realpath(base ? arena_printf(arena, "%s/%s", dirname(base), path) : path, NULL);
    free(base);
    return real;
}

static bool is_among(const Part *parts, int count, const char *real) {
    bool is_found = false;
    for (int i = 0; real && i < count && !is_found; i++) {
        char *own = realpath(parts[i].path, NULL);
        is_found = own && !strcmp(own, real);
        free(own);
    }
    return is_found;
}

// A library that is merged must not be found a second time.
static void prune_class_path(Arena *arena, Manifest *manifest, const Part *parts, int count,
                             const char *jar) {
    const char *named = section_get(manifest->main, "Class-Path"), *kept = NULL;
    for (char *rest = named ? arena_strdup(arena, named) : NULL, *url; (url = strsep(&rest, " "));) {
        char *real = resolve_url(arena, jar, url);
        if (*url && !is_among(parts, count, real))
            kept = kept ? arena_printf(arena, "%s %s", kept, url) : url;
        free(real);
    }
    section_set(arena, manifest->main, "Class-Path", kept);
}

static Entries merge(Arena *arena, const Part *parts, int count) {
    Merger merger = {arena, .places.arena = arena, .claims.arena = arena, .packages.arena = arena};
    for (int i = 0; i < count; i++)
        merger.multi_release |= manifest_is_multi_release(parts[i].manifest);
    for (int i = 0; i < count; i++)
        merge_part(&merger, &parts[i]);
    if (merger.missed.count)
        warn("%s: %s%s is hidden by an earlier resource of that name, also from ClassLoader.getResources",
             merger.missed.at[0]->origin, merger.missed.at[0]->name,
             merger.missed.count > 1 ? arena_printf(arena, " (like %d more)", merger.missed.count - 1) : "");
    const Entry *first = manifest_among(&merger.entries);
    if (first) {
        Manifest *manifest = manifest_read(arena, first);
        section_set(arena, manifest->main, "Multi-Release", merger.multi_release ? "true" : NULL);
        prune_class_path(arena, manifest, parts, count, first->origin ? first->origin : parts[0].path);
        for (int i = 0; i < LENGTH(package_keys); i++)
            keep_package_header(&merger, manifest, package_keys[i]);
        manifest_store(manifest, &merger.entries);
    }
    return merger.entries;
}

static void drop_resources(Arena *arena, Entries *entries) {
    int kept = 0;
    EACH (entry, *entries)
        if (entry->class_name || is_manifest(entry))
            entries->at[kept++] = *entry;
    entries->count = kept;
    Manifest *manifest = manifest_read(arena, manifest_among(entries));
    if (section_get(manifest->main, "Class-Path")) {
        section_set(arena, manifest->main, "Class-Path", NULL);
        manifest_store(manifest, entries);
    }
}

ClassPath classpath_read(Arena *arena, char *const *paths, int count, bool with_resources) {
    Part *parts = NEW_ARRAY(arena, Part, count);
    const char *nested_jar = NULL;
    for (int i = 0; i < count; i++) {
        Input input = input_read(arena, paths[i]);
        EACH (entry, input.entries)
            if (!nested_jar && !input.is_folder && has_suffix(entry->name, ".jar"))
                nested_jar = arena_printf(arena, "%s!/%s", paths[i], entry->name);
        if (!with_resources)
            drop_resources(arena, &input.entries);
        parts[i] = (Part){paths[i], input,
                          manifest_read(arena, input.is_folder ? NULL : manifest_among(&input.entries))};
    }
    ClassPath path = {
        count == 1 ? parts[0].input.entries : merge(arena, parts, count), {.arena = arena}, nested_jar};
    EACH (entry, path.entries) {
        MapEntry *known = entry->class_name ? map_enter(&path.classes, entry->class_name) : NULL;
        if (known && (!known->pointer || has_prefix(((Entry *)known->pointer)->name, VERSIONS_FOLDER)))
            known->pointer = entry;
    }
    return path;
}

Class *classpath_class(Arena *arena, const ClassPath *path, const char *name) {
    const MapEntry *known = map_find(&path->classes, name);
    return known ? entry_read_class(arena, known->pointer) : NULL;
}
