#include "jar/manifest.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { LINE_LIMIT = 72 }; // bytes

bool is_manifest(const Entry *entry) {
    return !strcasecmp(entry->name, MANIFEST_NAME);
}

Entry *manifest_among(const Entries *entries) {
    EACH (entry, *entries)
        if (is_manifest(entry))
            return entry;
    return NULL;
}

typedef struct {
    const char *at, *end, *next; // `end` is before the line break, and `next` after it
} Line;

static Line line_at(const char *at, const char *limit) {
    Line line = {at, at, limit};
    while (line.end < limit && *line.end != '\r' && *line.end != '\n')
        line.end++;
    if (line.end < limit)
        line.next = line.end + (limit - line.end > 1 && line.end[0] == '\r' && line.end[1] == '\n' ? 2 : 1);
    return line;
}

// 0 if the line is no header.
static size_t key_length(Line line) {
    const char *at = line.at;
    while (at < line.end && (isalnum((unsigned char)*at) || *at == '-' || *at == '_'))
        at++;
    return line.end - at >= 2 && at[0] == ':' && at[1] == ' ' ? (size_t)(at - line.at) : 0;
}

size_t manifest_length(const char *bytes, size_t length) {
    const char *at = bytes, *limit = bytes + length;
    for (bool after_blank = false; at < limit;) {
        Line line = line_at(at, limit);
        bool blank = line.end == at, opens_section = key_length(line) == 4 && !strncasecmp(at, "Name", 4);
        bool fits = blank || (after_blank ? opens_section : key_length(line) || *at == ' ');
        if (!fits || line.end == limit || memchr(at, 0, (size_t)(line.end - at)))
            break;
        after_blank = blank;
        at = line.next;
    }
    return (size_t)(at - bytes);
}

// Joins the lines that continue it, and leaves `line` on the last of them.
static Header take_header(Arena *arena, Line *line, const char *limit) {
    size_t length = key_length(*line);
    Header header = {.key = arena_strndup(arena, line->at, length)};
    Buffer value = {0};
    buffer_add(&value, line->at + length + 2, (size_t)(line->end - line->at) - length - 2);
    while (line->next < limit && *line->next == ' ') {
        *line = line_at(line->next, limit);
        buffer_add(&value, line->at + 1, (size_t)(line->end - line->at) - 1);
    }
    header.value = arena_strdup(arena, value.bytes);
    buffer_free(&value);
    return header;
}

Manifest *manifest_read(Arena *arena, const Entry *entry) {
    Manifest *manifest = NEW(arena, Manifest);
    *manifest = (Manifest){arena, NEW(arena, Section), .by_name.arena = arena};
    const char *at = entry ? entry->bytes : MANIFEST_OPENING "1.0\n",
               *limit = at + (entry ? entry->length : strlen(at));
    for (Section *section = manifest->main; at < limit;) {
        Line line = line_at(at, limit);
        if (line.end == at) {
            section = NULL;
        } else if (key_length(line)) {
            Header header = take_header(arena, &line, limit);
            if (section)
                *PUSH(arena, *section) = header;
            else if (!strcasecmp(header.key, "Name"))
                section = manifest_section(manifest, header.value, true);
        }
        at = line.next;
    }
    return manifest;
}

static void put_section(Buffer *out, Arena *arena, const Section *section) {
    EACH (header, *section) {
        const char *rest = arena_printf(arena, "%s: %s", header->key, header->value);
        for (size_t room = LINE_LIMIT; strnlen(rest, room + 1) > room; room = LINE_LIMIT - 1) {
            size_t length = room;
            while (length > room - 3 && (rest[length] & 0xC0) == 0x80) // keeps a character whole
                length--;
            buffer_printf(out, "%.*s\r\n ", (int)length, rest);
            rest += length;
        }
        buffer_printf(out, "%s\r\n", rest);
    }
    buffer_add_text(out, "\r\n");
}

void manifest_store(const Manifest *manifest, Entries *entries) {
    Arena *arena = manifest->arena;
    Buffer text = {0};
    put_section(&text, arena, manifest->main);
    EACH (section, manifest->sections)
        if ((*section)->count > 1)
            put_section(&text, arena, *section);
    Entry *entry = manifest_among(entries);
    if (!entry) {
        entry = PUSH(arena, *entries);
        *entry = (Entry){MANIFEST_NAME, .origin = "the manifest"};
    }
    entry->bytes = arena_strndup(arena, text.bytes, text.length);
    entry->length = text.length;
    buffer_free(&text);
}

Section *manifest_section(Manifest *manifest, const char *name, bool create) {
    MapEntry *known = create ? map_enter(&manifest->by_name, name) : map_find(&manifest->by_name, name);
    if (known && !known->pointer) {
        Section *section = known->pointer = NEW(manifest->arena, Section);
        *PUSH(manifest->arena, *section) = (Header){"Name", known->key};
        *PUSH(manifest->arena, manifest->sections) = section;
    }
    return known ? known->pointer : NULL;
}

// The JVM takes the last of several.
const char *section_get(const Section *section, const char *key) {
    for (int i = section ? section->count - 1 : -1; i >= 0; i--)
        if (!strcasecmp(section->at[i].key, key))
            return section->at[i].value;
    return NULL;
}

void section_set(Arena *arena, Section *section, const char *key, const char *value) {
    int kept = 0;
    EACH (header, *section)
        if (strcasecmp(header->key, key) != 0)
            section->at[kept++] = *header;
    section->count = kept;
    if (value)
        *PUSH(arena, *section) = (Header){key, value};
}

bool manifest_is_multi_release(const Manifest *manifest) {
    const char *value = section_get(manifest->main, "Multi-Release");
    return value && !strcasecmp(value, "true");
}
