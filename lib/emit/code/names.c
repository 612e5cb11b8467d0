#include "emit/code/names.h"

#include <string.h>

static bool is_continuation(char byte) {
    return (byte & 0xC0) == 0x80;
}

uint32_t name_hash(const char *name) {
    uint32_t hash = 0;
    while (*name) {
        unsigned unit = (unsigned char)*name++;
        if (unit >= 0x80)
            unit &= unit >= 0xE0 ? 0x0F : 0x1F;
        while (is_continuation(*name))
            unit = unit << 6 | (*name++ & 0x3F);
        hash = hash * 31 + unit;
    }
    return hash;
}

int name_key(const char *name) {
    return (int)(name_hash(name) % KEY_COUNT);
}

const char *scoped_name(Arena *arena, const Class *user, const char *name) {
    return user->scope && !starts_with(name, "java/") ? arena_printf(arena, "%d;%s", user->scope, name)
                                                      : name;
}

static char *join_member(Arena *arena, const char *prefix, const Class *user, const MemberRef *member) {
    const char *owner = scoped_name(arena, user, member->owner);
    size_t length = strlen(prefix) + strlen(owner) + strlen(member->name) + strlen(member->descriptor);
    char *text = arena_alloc(arena, length + sizeof "..");
    char *end = stpcpy(stpcpy(text, prefix), owner);
    stpcpy(stpcpy(stpcpy(stpcpy(end, "."), member->name), "."), member->descriptor);
    return text;
}

const char *member_text(Arena *arena, const Class *user, const MemberRef *member) {
    return join_member(arena, "", user, member);
}

const char *callee_text(Arena *arena, const Class *user, const Insn *call, bool on_new) {
    char way[] = {WAY_VIRTUAL, '\0'};
    if (call->op == OP_INVOKESTATIC)
        *way = WAY_STATIC;
    else if (call->op == OP_INVOKESPECIAL)
        *way = on_new ? WAY_NEW : 'X';
    return join_member(arena, way, user, call->member);
}

static void add_digits(Buffer *out, int64_t number, char after) {
    char digits[24];
    char *start = digits + sizeof digits;
    *--start = after;
    uint64_t rest = number < 0 ? -(uint64_t)number : (uint64_t)number;
    do
        *--start = (char)('0' + rest % 10);
    while ((rest /= 10));
    if (number < 0)
        *--start = '-';
    buffer_add(out, start, (size_t)(digits + sizeof digits - start));
}

void add_number(Buffer *out, int64_t number) {
    add_digits(out, number, ' ');
}

void add_text(Buffer *out, const char *text) {
    int units = 0;
    for (const char *byte = text; *byte; byte++)
        units += !is_continuation(*byte);
    add_digits(out, units, ':');
    buffer_add_text(out, text);
    buffer_add_char(out, ' ');
}

bool starts_with(const char *text, const char *prefix) {
    return !strncmp(text, prefix, strlen(prefix));
}

bool is_named(const Member *method, const char *name) {
    return !strcmp(method->name, name);
}

// Final, immutable, and never the program's.
static const char *const value_classes[] = {
    "java/lang/String", "java/lang/Integer", "java/lang/Long",      "java/lang/Double",  "java/lang/Float",
    "java/lang/Short",  "java/lang/Byte",    "java/lang/Character", "java/lang/Boolean", "java/lang/Class",
};

bool is_value_class(const char *name, size_t length) {
    for (int i = 0; i < LENGTH(value_classes); i++)
        if (strlen(value_classes[i]) == length && !strncmp(name, value_classes[i], length))
            return true;
    return false;
}

bool is_value_type(const char *type) {
    return *type == 'L' ? is_value_class(type + 1, strcspn(type, ";") - 1) : *type != '[';
}
