// Appends instructions to a method's code.
#ifndef VLIFT_EMIT_BUILDER_H
#define VLIFT_EMIT_BUILDER_H

#include "emit/code/names.h"

enum { LONGEST_CODE = 65535, LONGEST_STRING = 65535 };

typedef struct {
    Arena *arena;
    Code *code;
} Builder;

Builder builder_new(Arena *arena, int max_stack, int max_locals);
// New code with the old code's labels, handlers and attributes, and no instructions yet.
Builder builder_like(Arena *arena, const Code *old);

// Raises an old class's version to the first in which put_class is allowed.
void allow_class_constants(Class *class);

Insn *put(Builder *b, Opcode op);
void put_copy(Builder *b, const Insn *insn);
void put_int(Builder *b, int value);
void put_string(Builder *b, const char *text);
void put_class(Builder *b, const char *name);
void put_typed(Builder *b, Opcode op, const char *class_name);
void put_member(Builder *b, Opcode op, const char *owner, const char *name, const char *descriptor);
// Calls a method of the runtime, or reads a field.
void put_runtime(Builder *b, RuntimeMember member);

// A kind is a letter of flow.h's Value.
void put_return(Builder *b, char kind);
void put_load(Builder *b, char kind, int slot);
void put_store(Builder *b, char kind, int slot);
// Turns the primitive on top of the stack into a Prim; a reference stays.
void put_box(Builder *b, char kind);
// The inverse; a reference is cast to the class.
void put_unbox(Builder *b, char kind, const char *class_name);

Label new_label(Builder *b);
void put_label(Builder *b, Label label);
void put_jump(Builder *b, Opcode op, Label target);
// Does nothing if a frame already describes this place.
void put_frame(Builder *b, Frame *frame);
void add_type(Arena *arena, FrameTypes *types, TypeTag tag, const char *name);
// Pads a frame's locals from `slot` up to `first`, and adds ints from there up to `end`.
void add_own_locals(Arena *arena, FrameTypes *types, int slot, int first, int end);

// Whether the code is within the JVM's limit even if every jump must be widened.
bool builder_fits(const Builder *b);

#endif
