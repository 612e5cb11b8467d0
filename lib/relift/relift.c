// What emit makes of a class follows from its bytes, the options that it declares, and the marks that the
// whole program gives its instructions. Its key is a hash of those three, so an edit elsewhere shows in the
// marks.
#include "relift/relift.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <xxhash.h>

#include "emit/code/contract.h"
#include "ir/resource.h"
#include "ir/stream.h"
#include "liftbits/facts.h"
#include "liftbits/liftbits.h"

#define KEYS_HEADER "vlift-keys 1"

typedef struct {
    Arena arena;
    Program program;
    Map known;  // the earlier keys
    Map owners; // by class: the names of its option fields
    FILE *keys, *kept;
    Writer *writer, *owner_writer;
    Buffer facts;
} Relifter;

static FILE *create(const char *path) {
    FILE *file = fopen(path ? path : "/dev/null", "we");
    if (!file)
        die("%s: %s", path, strerror(errno));
    return file;
}

static void finish(FILE *file, const char *path) {
    if (ferror(file) || fclose(file))
        die("%s: %s", path, strerror(errno));
}

static void read_keys(Relifter *r, const char *path) {
    Buffer text = {0};
    buffer_add_text(&text, "");
    read_whole_file(path, &text);
    char *rest = text.bytes;
    if (strcmp(strsep(&rest, "\n"), KEYS_HEADER) != 0)
        die("%s: these are no keys of this version of vchanged", path);
    while (rest)
        map_enter(&r->known, strsep(&rest, "\n"));
    buffer_free(&text);
}

static void add_options(Relifter *r, const Options *options) {
    EACH (option, *options) {
        program_add_option(&r->program, option);
        writer_put(r->writer, &(Item){ITEM_OPTION, .option = option});
        writer_put(r->owner_writer, &(Item){ITEM_OPTION, .option = option});
        if (option->kind != OPTION_FIELD)
            continue;
        MapEntry *owner = map_enter(&r->owners, option->owner);
        owner->pointer =
            arena_printf(&r->arena, "%s.%s", owner->pointer ? (char *)owner->pointer : "", option->target);
    }
}

static void summarise(Relifter *r, const ClassPath *path) {
    EACH (entry, path->entries) {
        Arena arena = {0};
        if (entry->class_name)
            program_add_class(&r->program, entry_read_class(&arena, entry));
        arena_free(&arena);
    }
    facts_settle(&r->program);
}

static const char *key_of(Relifter *r, const Entry *entry, const Class *class, const char *option_fields) {
    buffer_clear(&r->facts);
    buffer_printf(&r->facts, "%zu%s/", entry->length, option_fields);
    buffer_add(&r->facts, entry->bytes, entry->length);
    EACH (method, class->methods)
        for (int i = 0; method->code && i < method->code->insns.count; i++)
            buffer_add(&r->facts, &method->code->insns.at[i].marks, sizeof method->code->insns.at[i].marks);
    XXH128_hash_t hash = XXH3_128bits(r->facts.bytes, r->facts.length);
    return arena_printf(class->arena, "%016" PRIx64 "%016" PRIx64, hash.high64, hash.low64);
}

// A class under another name than its own, as in a multi-release jar, is rare, and is always lifted again.
static void put_class(Relifter *r, const Entry *entry, Class *class) {
    const MapEntry *owner = map_find(&r->owners, class->name);
    if (owner || memmem(entry->bytes, entry->length, SWITCH_PACKAGE, strlen(SWITCH_PACKAGE)))
        writer_put(r->owner_writer, &(Item){ITEM_CLASS, .class = class});
    if (!class->lifted) {
        liftbits_mark_uses(&r->program, class);
        if (!class->entry_name && !strchr(entry->name, '\n')) {
            const char *key = key_of(r, entry, class, owner ? owner->pointer : "");
            fprintf(r->keys, "%s\n", key);
            if (map_find(&r->known, key)) {
                fprintf(r->kept, "%s\n" COMPANION_PREFIX "%s\n", entry->name, entry->name);
                return;
            }
        }
        liftbits_mark_plain(class);
    }
    writer_put(r->writer, &(Item){ITEM_CLASS, .class = class});
}

void relift(const ClassPath *path, const Options *options, const ReliftFiles *files, FILE *out) {
    Relifter r = {.known.arena = &r.arena, .owners.arena = &r.arena};
    if (files->since)
        read_keys(&r, files->since);
    FILE *owners = create(files->owners);
    r.keys = create(files->keys);
    r.kept = create(files->kept);
    fputs(KEYS_HEADER "\n", r.keys);
    r.writer = writer_open(out);
    r.owner_writer = writer_open(owners);
    program_open(&r.program);
    add_options(&r, options);
    summarise(&r, path);
    EACH (entry, path->entries) {
        Arena arena = {0};
        Resource resource = {entry->name, entry->bytes, .length = entry->length};
        if (entry->class_name)
            put_class(&r, entry, entry_read_class(&arena, entry));
        else
            writer_put(r.writer, &(Item){ITEM_RESOURCE, .resource = &resource});
        arena_free(&arena);
    }
    // The files are whole before the stream is, so a later stage may read them once it has seen the end.
    writer_close(r.owner_writer);
    finish(owners, files->owners);
    finish(r.keys, files->keys);
    finish(r.kept, files->kept);
    writer_close(r.writer);
    program_close(&r.program);
    buffer_free(&r.facts);
    arena_free(&r.arena);
}
