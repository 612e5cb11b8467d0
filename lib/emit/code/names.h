// The spellings that the runtime reads: keys, members, callees and words.
#ifndef VLIFT_EMIT_NAMES_H
#define VLIFT_EMIT_NAMES_H

#include "base/buffer.h"
#include "emit/code/contract.h"

// As String.hashCode.
uint32_t name_hash(const char *name);
// The number that guards know a field or method by: the low bits of the name's hash.
int name_key(const char *name);

// A class's name, with the number of the loader that must find it if that is not the application's.
const char *scoped_name(Arena *arena, const Class *user, const char *name);

// owner.name.descriptor; no part can hold a dot (JVMS 4.2).
const char *member_text(Arena *arena, const Class *user, const MemberRef *member);

// The same, after the letter for how it is called (see Linker). `on_new` tells `new` from super().
const char *callee_text(Arena *arena, const Class *user, const Insn *call, bool on_new);

// The words that Words reads.
void add_number(Buffer *out, int64_t number);
void add_text(Buffer *out, const char *text);

// Whether a value of this class, or of this type, has no state that could differ between configurations.
bool is_value_class(const char *name, size_t length);
bool is_value_type(const char *type);

bool starts_with(const char *text, const char *prefix);
bool is_named(const Member *method, const char *name);

#endif
