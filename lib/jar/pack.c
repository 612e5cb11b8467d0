#include "jar/pack.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "classfile/classfile.h"
#include "ir/limits.h"
#include "ir/resource.h"
#include "ir/stream.h"
#include "jar/archive.h"
#include "jar/input.h"
#include "jar/manifest.h"

#define AGENT_HEADER "Launcher-Agent-Class"

typedef struct {
    const PackSettings *settings;
    Arena arena;
    Entries entries;
    Map places; // one more than the index of each name
    bool lifted;
} Packer;

// False, adding nothing, if the name is taken. The bytes must outlive the packer.
static bool add(Packer *packer, Entry entry) {
    MapEntry *place = map_enter(&packer->places, is_manifest(&entry) ? MANIFEST_NAME : entry.name);
    if (place->number)
        return false;
    entry.name = arena_strdup(&packer->arena, entry.name);
    *PUSH(&packer->arena, packer->entries) = entry;
    place->number = packer->entries.count;
    return true;
}

static Entry copy_of(Packer *packer, const char *name, const char *bytes, size_t length) {
    if (!*name || strlen(name) > MAX_U2)
        die("'%.200s': an entry's name must have from 1 to %d bytes", name, MAX_U2);
    return (Entry){name, arena_strndup(&packer->arena, bytes, length), .length = length};
}

static void add_class(Packer *packer, const Class *class, Buffer *bytes) {
    buffer_clear(bytes);
    classfile_write(class, bytes);
    const char *name = class->entry_name ? class->entry_name : entry_name_of_class(class->arena, class->name);
    if (!add(packer, copy_of(packer, name, bytes->bytes, bytes->length)))
        die_at(class, NULL, NULL, "the jar has an entry %s already", name);
    packer->lifted |= class->lifted;
}

static void add_resource(Packer *packer, const Resource *resource) {
    if (!add(packer, copy_of(packer, resource->name, resource->bytes, resource->length)))
        die("%s: the stream has two entries of this name", resource->name);
}

// Gives the option records as a stream of their own, in `options`.
static void add_records(Packer *packer, FILE *records, const char *name, Entry *options) {
    Reader *reader = reader_open(records, name);
    char *text;
    size_t length;
    FILE *memory = open_memstream(&text, &length);
    if (!memory)
        die("out of memory");
    Writer *option_writer = writer_open(memory);
    Buffer bytes = {0};
    Arena arena = {0};
    bool has_options = false, has_classes = false;
    for (Item item; reader_next(reader, &arena, &item); arena_free(&arena)) {
        if (item.kind == ITEM_CLASS) {
            add_class(packer, item.class, &bytes);
        } else if (item.kind == ITEM_RESOURCE) {
            add_resource(packer, item.resource);
        } else if (item.kind == ITEM_OPTION) {
            writer_put(option_writer, &item);
            has_options = true;
        }
        has_classes |= item.kind == ITEM_CLASS;
    }
    // Options beside unlifted classes are only a disassembly's; a launcher there would report wrong answers.
    packer->lifted |= has_options && !has_classes;
    arena_free(&arena);
    buffer_free(&bytes);
    reader_close(reader);
    writer_close(option_writer);
    fclose(memory);
    *options = copy_of(packer, OPTIONS_ENTRY, text, length);
    free(text);
}

// A name that the jar lacks is passed over, since not every class has a companion.
static void add_taken(Packer *packer, const char *jar, const char *list) {
    Buffer text = {0};
    buffer_add_text(&text, "");
    read_whole_file(list, &text);
    Map names = {.arena = &packer->arena};
    for (char *rest = text.bytes; rest && *rest;)
        map_enter(&names, strsep(&rest, "\n"));
    buffer_free(&text);
    if (!names.count)
        return;
    Buffer contents = {0};
    read_whole_file(jar, &contents);
    Entries entries = archive_read(&packer->arena, contents.bytes, contents.length, jar);
    buffer_free(&contents);
    EACH (entry, entries) {
        packer->lifted |= !strcmp(entry->name, OPTIONS_ENTRY);
        if (map_find(&names, entry->name))
            add(packer, *entry);
    }
}

static void add_model(Packer *packer, const char *path) {
    Buffer contents = {0};
    read_whole_file(path, &contents);
    Entry model = copy_of(packer, MODEL_ENTRY, contents.bytes, contents.length);
    buffer_free(&contents);
    if (!add(packer, model))
        packer->entries.at[map_find(&packer->places, MODEL_ENTRY)->number - 1] = model;
}

static void add_bundle(Packer *packer) {
    char *executable = realpath("/proc/self/exe", NULL);
    if (!executable)
        die("cannot find this program's own folder: %s", strerror(errno));
    *strrchr(executable, '/') = '\0';
    const char *folder = arena_printf(&packer->arena, "%s/../lib/vlift/bundle", executable);
    free(executable);
    Entries bundle = access(folder, F_OK) == 0 ? folder_read(&packer->arena, folder) : (Entries){0};
    int files = 0;
    EACH (entry, bundle) {
        if (!has_suffix(entry->name, "/")) {
            add(packer, *entry);
            files++;
        }
    }
    if (!files)
        die("%s: the runtime is missing; run make, or give --bare to leave it out", folder);
}

static const char *main_class_of(Packer *packer, const Manifest *manifest) {
    if (!packer->settings->main_class) {
        const char *named = section_get(manifest->main, "Main-Class");
        return named && !strcmp(named, LAUNCHER_CLASS) ? section_get(manifest->main, PROGRAM_MAIN_HEADER)
                                                       : named;
    }
    char *name = arena_strdup(&packer->arena, packer->settings->main_class);
    for (char *slash = name; (slash = strchr(slash, '/'));)
        *slash = '.';
    return name;
}

// The manifest stays byte for byte unless it has to change.
static void settle_manifest(Packer *packer) {
    if (!packer->lifted && !packer->settings->main_class && packer->entries.count)
        return;
    Arena *arena = &packer->arena;
    Manifest *manifest = manifest_read(arena, manifest_among(&packer->entries));
    const char *main_class = main_class_of(packer, manifest);
    bool launched = packer->lifted && !packer->settings->bare;
    section_set(arena, manifest->main, "Main-Class", launched ? LAUNCHER_CLASS : main_class);
    const char *agent = section_get(manifest->main, AGENT_HEADER);
    if (launched && agent) { // it belongs to the runs, not to their launcher
        section_set(arena, manifest->main, "Vlift-" AGENT_HEADER, agent);
        section_set(arena, manifest->main, AGENT_HEADER, NULL);
    }
    if (packer->lifted) {
        section_set(arena, manifest->main, PROGRAM_MAIN_HEADER, main_class);
        section_set(arena, manifest->main, FORMAT_HEADER, LIFTED_JAR_FORMAT);
    }
    manifest_store(manifest, &packer->entries);
}

// JarInputStream finds the manifest only at the start, or right after its folder.
static void move_manifest_first(Entries *entries) {
    Entry *manifest = manifest_among(entries);
    if (!manifest)
        return;
    Entry *first = entries->at + !strcmp(entries->at[0].name, "META-INF/"), moved = *manifest;
    memmove(first + 1, first, sizeof moved * (size_t)(manifest - first));
    *first = moved;
}

void jar_pack(FILE *records, const char *name, const PackSettings *settings) {
    Packer packer = {.settings = settings};
    packer.places.arena = &packer.arena;
    Entry options;
    add_records(&packer, records, name, &options);
    if (settings->from)
        add_taken(&packer, settings->from, settings->take);
    if (settings->resources) {
        Input original = input_read(&packer.arena, settings->resources);
        EACH (entry, original.entries)
            if (!entry->class_name)
                add(&packer, *entry);
    }
    if (packer.lifted) {
        add(&packer, options); // a jar that was lifted before keeps the options that it was lifted for
        if (settings->model)
            add_model(&packer, settings->model);
        if (!settings->bare)
            add_bundle(&packer);
    } else if (settings->model) {
        warn("%s: the model is left out, since no class is lifted", settings->model);
    }
    settle_manifest(&packer);
    move_manifest_first(&packer.entries);
    archive_write(&packer.entries, !settings->store, settings->output);
    arena_free(&packer.arena);
}
