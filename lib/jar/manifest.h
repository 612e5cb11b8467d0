// A jar's manifest as sections of headers.
#ifndef VLIFT_JAR_MANIFEST_H
#define VLIFT_JAR_MANIFEST_H

#include "base/map.h"
#include "jar/entry.h"

#define MANIFEST_OPENING "Manifest-Version: "

typedef struct {
    const char *key, *value;
} Header;

typedef VEC(Header) Section;

typedef struct {
    Arena *arena;
    Section *main;
    VEC(Section *) sections; // the others, each opening with its Name
    Map by_name;
} Manifest;

bool is_manifest(const Entry *entry);
// NULL if there is none.
Entry *manifest_among(const Entries *entries);

// A minimal one for NULL.
Manifest *manifest_read(Arena *arena, const Entry *entry);
// Replaces the manifest among the entries, or adds one.
void manifest_store(const Manifest *manifest, Entries *entries);
// How many of these bytes, which open with a manifest, belong to it.
size_t manifest_length(const char *bytes, size_t length);

// NULL if there is none, unless `create` is set.
Section *manifest_section(Manifest *manifest, const char *name, bool create);
// Keys ignore case. NULL if the header or the section is absent.
const char *section_get(const Section *section, const char *key);
// A NULL value removes the header.
void section_set(Arena *arena, Section *section, const char *key, const char *value);

bool manifest_is_multi_release(const Manifest *manifest);

#endif
