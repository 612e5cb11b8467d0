#include "base/map.h"

#include <string.h>

static uint32_t hash_bytes(const void *key, size_t length) {
    const uint64_t multiplier = 0x9E3779B97F4A7C15U;
    const char *bytes = key;
    uint64_t hash = length;
    for (; length >= 8; bytes += 8, length -= 8) {
        uint64_t word;
        memcpy(&word, bytes, 8);
        hash = (hash ^ word) * multiplier;
        hash ^= hash >> 29;
    }
    for (; length > 0; bytes++, length--)
        hash = hash * 257 + (unsigned char)*bytes;
    return (uint32_t)((hash * multiplier) >> 32);
}

static MapEntry *probe(const Map *map, const void *key, size_t length, uint32_t hash) {
    for (uint32_t i = hash;; i++) {
        MapEntry *entry = &map->entries[i & (map->capacity - 1)];
        if (!entry->key ||
            (entry->hash == hash && entry->length == length && !memcmp(entry->key, key, length)))
            return entry;
    }
}

static void grow(Map *map) {
    Map old = *map;
    map->capacity = old.capacity ? old.capacity * 4 : 64;
    map->entries = NEW_ARRAY(map->arena, MapEntry, map->capacity);
    for (uint32_t i = 0; i < old.capacity; i++) {
        MapEntry *entry = &old.entries[i];
        if (entry->key)
            *probe(map, entry->key, entry->length, entry->hash) = *entry;
    }
}

MapEntry *map_find_bytes(const Map *map, const void *key, size_t length) {
    if (!map->count)
        return NULL;
    MapEntry *entry = probe(map, key, length, hash_bytes(key, length));
    return entry->key ? entry : NULL;
}

MapEntry *map_find(const Map *map, const char *key) {
    return map_find_bytes(map, key, strlen(key));
}

MapEntry *map_enter_bytes(Map *map, const void *key, size_t length) {
    if (map->count >= map->capacity / 4 * 3)
        grow(map);
    uint32_t hash = hash_bytes(key, length);
    MapEntry *entry = probe(map, key, length, hash);
    if (!entry->key) {
        *entry = (MapEntry){arena_strndup(map->arena, key, length), (uint32_t)length, hash, {0}};
        map->count++;
    }
    return entry;
}

MapEntry *map_enter(Map *map, const char *key) {
    return map_enter_bytes(map, key, strlen(key));
}
