#include "barrier/table.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"

#define TABLE_HEADER "vlift-barrier"
enum { TABLE_VERSION = 1, LONGEST_KEY = 1024 };

__asm__(".pushsection .rodata\n"
        "built_in_table: .incbin \"models/barrier.table\"\n"
        ".byte 0\n"
        ".popsection");
extern const char built_in_table[] __attribute__((visibility("hidden")));

// The build takes them from Rule.Kind in the runtime.
static const char *const kinds[] = {
#include "rule_kinds.inc"
};

// The built-in table's `value` does not pass to nested classes, which are often a value's streams and
// iterators.
static char own_value[] = "value";

static const char *const blanks = " \t\r";

static bool is_kind(const char *word) {
    size_t length = strcspn(word, "+");
    for (int i = 0; i < LENGTH(kinds); i++)
        if (strlen(kinds[i]) == length && !strncmp(kinds[i], word, length))
            return true;
    return false;
}

static char *with_slashes(char *name) {
    for (char *dot = strchr(name, '.'); dot; dot = strchr(dot, '.'))
        *dot = '/';
    return name;
}

// A line is a word and some classes; or a word, one class, a colon and some of its methods.
static void add_rule(BarrierTable *table, char *word, char **rest, const char *name, int line) {
    if (!is_kind(word))
        die("%s:%d: '%s' is no kind of rule", name, line, word);
    if (!table->is_complete && !strcmp(word, own_value))
        word = own_value;
    char *owner = NULL;
    int count = 0;
    for (char *item; (item = strtok_r(NULL, blanks, rest));) {
        size_t last = strlen(item) - 1;
        if (!owner && !count && item[last] == ':') {
            item[last] = '\0';
            owner = with_slashes(item);
            continue;
        }
        const char *key = owner ? arena_printf(table->rules.arena, "%s.%s", owner, item) : with_slashes(item);
        map_enter(&table->rules, key)->pointer = with_slashes(word);
        count++;
    }
    if (!count)
        die("%s:%d: the rule names no %s", name, line, owner ? "method" : "class");
}

static void add_rules(BarrierTable *table, const char *source, const char *name) {
    char *text = arena_strdup(table->rules.arena, source);
    if (!strncmp(text, "\xEF\xBB\xBF", 3))
        text += 3;
    bool versioned = false;
    for (int line = 1; text; line++) {
        char *words = strsep(&text, "\n");
        char *rest;
        words[strcspn(words, "#")] = '\0';
        char *word = strtok_r(words, blanks, &rest);
        if (!word)
            continue;
        if (versioned) {
            add_rule(table, word, &rest, name, line);
            continue;
        }
        const char *version = strtok_r(NULL, blanks, &rest);
        if (strcmp(word, TABLE_HEADER) != 0 || !version)
            die("%s:%d: a barrier table starts with '%s %d', in UTF-8", name, line, TABLE_HEADER,
                TABLE_VERSION);
        if (strtol(version, NULL, 10) != TABLE_VERSION)
            die("%s:%d: version %s of the table needs a newer vlift", name, line, version);
        versioned = true;
    }
}

BarrierTable *barrier_table_new(Arena *arena) {
    BarrierTable *table = NEW(arena, BarrierTable);
    table->rules.arena = arena;
    add_rules(table, built_in_table, "models/barrier.table");
    table->is_complete = true;
    return table;
}

void barrier_table_add_file(BarrierTable *table, const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file)
        die("%s: %s", path, strerror(errno));
    Buffer text = {0};
    buffer_read(&text, file, path);
    fclose(file);
    add_rules(table, text.bytes, path);
    buffer_free(&text);
}

static const char *find(const BarrierTable *table, const char *key, size_t length) {
    const MapEntry *entry = map_find_bytes(&table->rules, key, length);
    return entry ? entry->pointer : NULL;
}

const char *barrier_table_find(const BarrierTable *table, const char *owner, const char *name,
                               const char *descriptor) {
    char key[LONGEST_KEY];
    const char *word = NULL;
    int length = snprintf(key, sizeof key, "%s.%s%s", owner, name ? name : "", name ? descriptor : "");
    if (length >= LONGEST_KEY - 1)
        return NULL;
    if (name && ((word = find(table, key, (size_t)length)) ||
                 (word = find(table, key, strlen(owner) + 1 + strlen(name)))))
        return word;
    size_t dot = strlen(owner);
    key[dot + 1] = '*';
    if (name && (word = find(table, key, dot + 2)))
        return word;
    // The class, each class around it, then its package.
    bool is_nested = false;
    for (size_t end = dot; end > 0 && !word; end--) {
        is_nested |= key[end] == '$';
        if (key[end] == '/' || key[end] == '$') {
            key[end + 1] = '*';
            word = find(table, key, end + 2);
            if (key[end] == '/')
                break;
            if (word)
                return word;
        }
        if (key[end] == '.' || key[end] == '$')
            word = find(table, key, end);
    }
    return is_nested && word == own_value ? NULL : word;
}

bool barrier_table_guards(const BarrierTable *table, const char *class_name) {
    char key[LONGEST_KEY];
    int length = snprintf(key, sizeof key, "vlift/guarded/%s", class_name);
    for (int end = sizeof "vlift/guarded/"; length < LONGEST_KEY && end <= length; end++)
        if ((!key[end] || key[end] == '/' || key[end] == '$') && find(table, key, (size_t)end))
            return true;
    return false;
}
