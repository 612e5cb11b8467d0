#include "emit/code/builder.h"

#include <string.h>

#include "classfile/classfile.h"

Builder builder_new(Arena *arena, int max_stack, int max_locals) {
    Code *code = NEW(arena, Code);
    code->max_stack = max_stack;
    code->max_locals = max_locals;
    return (Builder){arena, code};
}

Builder builder_like(Arena *arena, const Code *old) {
    Builder b = builder_new(arena, old->max_stack, old->max_locals);
    b.code->label_count = old->label_count;
    b.code->attributes = old->attributes;
    EACH (handler, old->handlers)
        *PUSH(arena, b.code->handlers) = *handler;
    return b;
}

Insn *put(Builder *b, Opcode op) {
    Insn *insn = PUSH(b->arena, b->code->insns);
    insn->op = (uint16_t)op;
    return insn;
}

void put_copy(Builder *b, const Insn *insn) {
    if (insn->op == OP_VBLOCK || insn->op == OP_WITHIN)
        return;
    Insn *copy = put(b, OP_NOP);
    *copy = *insn;
    copy->marks = 0;
}

void put_int(Builder *b, int value) {
    if (value >= -1 && value <= 5)
        put(b, OP_ICONST_0 + value);
    else if (value >= INT16_MIN && value <= INT16_MAX)
        put(b, value >= INT8_MIN && value <= INT8_MAX ? OP_BIPUSH : OP_SIPUSH)->number = value;
    else
        put(b, OP_LDC)->constant = (Constant){.kind = CONST_INT, .bits = value};
}

void put_string(Builder *b, const char *text) {
    put(b, OP_LDC)->constant = (Constant){.kind = CONST_STRING, .text = text};
}

void put_class(Builder *b, const char *name) {
    put(b, OP_LDC)->constant = (Constant){.kind = CONST_CLASS, .text = name};
}

void put_typed(Builder *b, Opcode op, const char *class_name) {
    put(b, op)->class_name = class_name;
}

void put_member(Builder *b, Opcode op, const char *owner, const char *name, const char *descriptor) {
    MemberRef *member = NEW(b->arena, MemberRef);
    *member = (MemberRef){owner, name, descriptor, false};
    put(b, op)->member = member;
}

void put_runtime(Builder *b, RuntimeMember member) {
    const RuntimeUse *use = &runtime_uses[member];
    put_member(b, use->op, use->member.owner, use->member.name, use->member.descriptor);
}

// Typed opcodes come in the order int, long, float, double, reference.
enum { REFERENCE_INDEX = 4 };

static int type_index(char kind) {
    const char *primitives = "IJFD";
    const char *found = strchr(primitives, kind);
    return found ? (int)(found - primitives) : REFERENCE_INDEX;
}

void put_return(Builder *b, char kind) {
    put(b, kind == 'V' ? OP_RETURN : OP_IRETURN + type_index(kind));
}

void put_load(Builder *b, char kind, int slot) {
    put(b, OP_ILOAD + type_index(kind))->number = slot;
}

void put_store(Builder *b, char kind, int slot) {
    put(b, OP_ISTORE + type_index(kind))->number = slot;
}

void put_box(Builder *b, char kind) {
    int index = type_index(kind);
    if (index != REFERENCE_INDEX)
        put_runtime(b, RT_PRIM_OF_INT + index);
}

void put_unbox(Builder *b, char kind, const char *class_name) {
    int index = type_index(kind);
    if (index != REFERENCE_INDEX)
        put_runtime(b, RT_PRIM_AS_INT + index);
    else
        put_typed(b, OP_CHECKCAST, class_name);
}

Label new_label(Builder *b) {
    return b->code->label_count++;
}

void put_label(Builder *b, Label label) {
    put(b, OP_LABEL)->label = label;
}

void put_jump(Builder *b, Opcode op, Label target) {
    put(b, op)->label = target;
}

void put_frame(Builder *b, Frame *frame) {
    const Insns *insns = &b->code->insns;
    for (int i = insns->count - 1; i >= 0 && opcodes[insns->at[i].op].form == FORM_PSEUDO; i--)
        if (insns->at[i].op == OP_FRAME)
            return;
    put(b, OP_FRAME)->frame = frame;
}

void add_type(Arena *arena, FrameTypes *types, TypeTag tag, const char *name) {
    *PUSH(arena, *types) = (FrameType){.tag = tag, .name = name};
}

void add_own_locals(Arena *arena, FrameTypes *types, int slot, int first, int end) {
    for (; slot < end && first < end; slot++)
        add_type(arena, types, slot < first ? TYPE_TOP : TYPE_INT, NULL);
}

bool builder_fits(const Builder *b) {
    enum { WIDENING = 5 };
    if (b->code->max_locals > UINT16_MAX || b->code->max_stack > UINT16_MAX)
        return false;
    int size = classfile_code_size(b->code);
    if (size <= INT16_MAX)
        return true;
    EACH (insn, b->code->insns)
        size += opcodes[insn->op].form == FORM_LABEL ? WIDENING : 0;
    return size <= LONGEST_CODE;
}

// The checks of the newer version refuse flags that old compilers set at will (JVMS 4.1).
void allow_class_constants(Class *class) {
    enum { FIRST_VERSION_WITH_CLASS_CONSTANTS = 49 };
    if (class->major_version >= FIRST_VERSION_WITH_CLASS_CONSTANTS)
        return;
    class->major_version = FIRST_VERSION_WITH_CLASS_CONSTANTS;
    class->minor_version = 0;
    if (class->access & ACC_INTERFACE)
        class->access = (class->access & ~ACC_SUPER) | ACC_ABSTRACT;
}
