// Builds the constant pool and the table of bootstrap methods, with each entry once.
#include <string.h>

#include "classfile/encoder.h"
#include "ir/limits.h"
#include "ir/stream.h"

static int new_index(Encoder *encoder, PoolTag tag) {
    int index = encoder->pool_count;
    encoder->pool_count += tag == POOL_LONG || tag == POOL_DOUBLE ? 2 : 1;
    put_u1(&encoder->pool, (int)tag);
    return index;
}

// An entry made of two numbers with these sizes.
static int enter(Encoder *encoder, PoolTag tag, uint32_t first, int first_size, uint32_t second,
                 int second_size) {
    uint32_t key[] = {tag, first, second};
    MapEntry *entry = map_enter_bytes(&encoder->entries, key, sizeof key);
    if (!entry->number) {
        entry->number = new_index(encoder, tag);
        put_number(&encoder->pool, first, first_size);
        put_number(&encoder->pool, second, second_size);
    }
    return (int)entry->number;
}

static int enter_pair(Encoder *encoder, PoolTag tag, int first, int second) {
    return enter(encoder, tag, (uint32_t)first, 2, (uint32_t)second, 2);
}

static int utf8_index(Encoder *encoder, PoolText *text) {
    if (!text->slots[0]) {
        size_t length = strlen(text->text);
        if (length > MAX_U2)
            die_at(encoder->class, encoder->member, NULL,
                   "a name or a string has %zu bytes, over the limit of %d", length, MAX_U2);
        text->slots[0] = new_index(encoder, POOL_UTF8);
        put_u2(&encoder->pool, (int)length);
        buffer_add(&encoder->pool, text->text, length);
    }
    return text->slots[0];
}

int pool_text(Encoder *encoder, PoolTag tag, const char *text) {
    if (!text)
        return 0;
    MapEntry *entry = map_enter(&encoder->texts, text);
    if (!entry->pointer) {
        entry->pointer = NEW(&encoder->scratch, PoolText);
        ((PoolText *)entry->pointer)->text = text;
    }
    PoolText *known = entry->pointer;
    if (tag == POOL_UTF8)
        return utf8_index(encoder, known);
    if (tag != POOL_CLASS && tag != POOL_STRING)
        return enter(encoder, tag, (uint32_t)utf8_index(encoder, known), 2, 0, 0);
    int *slot = &known->slots[tag == POOL_CLASS ? 1 : 2];
    if (!*slot) {
        *slot = new_index(encoder, tag);
        *PUSH(&encoder->scratch, encoder->pending) = (PendingText){encoder->pool.length, known};
        put_u2(&encoder->pool, 0);
    }
    return *slot;
}

void pool_finish(Encoder *encoder) {
    EACH (pending, encoder->pending) {
        int index = utf8_index(encoder, pending->text);
        patch_number(&encoder->pool, pending->position, (uint32_t)index, 2);
    }
}

int pool_name_and_type(Encoder *encoder, const char *name, const char *descriptor) {
    int name_index = pool_text(encoder, POOL_UTF8, name);
    return enter_pair(encoder, POOL_NAME_AND_TYPE, name_index, pool_text(encoder, POOL_UTF8, descriptor));
}

static int enter_member(Encoder *encoder, const MemberRef *member) {
    PoolTag tag = member->descriptor[0] != '(' ? POOL_FIELD
                  : member->on_interface       ? POOL_INTERFACE_METHOD
                                               : POOL_METHOD;
    int owner = pool_text(encoder, POOL_CLASS, member->owner);
    return enter_pair(encoder, tag, owner, pool_name_and_type(encoder, member->name, member->descriptor));
}

// The readers give equal references the same strings, which is quicker to see than equal text.
int pool_member(Encoder *encoder, const MemberRef *member) {
    uintptr_t hash = ((uintptr_t)member->name ^ (uintptr_t)member->descriptor >> 5) >> 3;
    RecentMember *recent = &encoder->recent[hash % RECENT_MEMBERS];
    if (recent->member.name != member->name || recent->member.owner != member->owner ||
        recent->member.descriptor != member->descriptor ||
        recent->member.on_interface != member->on_interface)
        *recent = (RecentMember){*member, enter_member(encoder, member)};
    return recent->index;
}

static int bootstrap_number(Encoder *encoder, const Dynamic *dynamic) {
    if (dynamic->arguments.count > MAX_U2)
        die_at(encoder->class, encoder->member, NULL, "a bootstrap method has more than %d arguments",
               MAX_U2);
    int length = 2 + dynamic->arguments.count, *row = NEW_ARRAY(&encoder->scratch, int, length);
    row[0] = pool_constant(encoder, &dynamic->bootstrap);
    row[1] = dynamic->arguments.count;
    for (int i = 2; i < length; i++)
        row[i] = pool_constant(encoder, &dynamic->arguments.at[i - 2]);
    MapEntry *entry = map_enter_bytes(&encoder->bootstrap_numbers, row, sizeof *row * (size_t)length);
    if (!entry->number) {
        entry->number = encoder->bootstrap_numbers.count;
        for (int i = 0; i < length; i++)
            put_u2(&encoder->bootstraps, row[i]);
    }
    return (int)entry->number - 1;
}

static int enter_dynamic(Encoder *encoder, PoolTag tag, const Dynamic *dynamic) {
    int number = bootstrap_number(encoder, dynamic);
    return enter_pair(encoder, tag, number, pool_name_and_type(encoder, dynamic->name, dynamic->descriptor));
}

int pool_call_site(Encoder *encoder, const Dynamic *dynamic) {
    return enter_dynamic(encoder, POOL_INVOKE_DYNAMIC, dynamic);
}

int pool_constant(Encoder *encoder, const Constant *constant) {
    PoolTag number_tag = (PoolTag)(POOL_INTEGER + constant->kind);
    switch (constant->kind) {
    case CONST_INT:
    case CONST_FLOAT:
        return enter(encoder, number_tag, (uint32_t)constant->bits, 4, 0, 0);
    case CONST_LONG:
    case CONST_DOUBLE:
        return enter(encoder, number_tag, (uint32_t)((uint64_t)constant->bits >> 32), 4,
                     (uint32_t)constant->bits, 4);
    case CONST_STRING:
        return pool_text(encoder, POOL_STRING, constant->text);
    case CONST_CLASS:
        return pool_text(encoder, POOL_CLASS, constant->text);
    case CONST_METHOD_TYPE:
        return pool_text(encoder, POOL_METHOD_TYPE, constant->text);
    case CONST_HANDLE:
        return enter(encoder, POOL_HANDLE, (uint32_t)constant->handle_kind, 1,
                     (uint32_t)pool_member(encoder, constant->member), 2);
    default:
        return enter_dynamic(encoder, POOL_DYNAMIC, constant->dynamic);
    }
}
