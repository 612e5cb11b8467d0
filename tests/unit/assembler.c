// The assembler's forecasts, which emit relies on, agree with what it then does.
#include "base/attempt.h"
#include "classfile/classfile.h"

static void assemble(void *class) {
    static Buffer bytes;
    buffer_clear(&bytes);
    classfile_write(class, &bytes);
}

static void check_pool_limit(Arena *arena) {
    enum { FIELDS_THAT_FIT = 65529 }; // the class, its superclass and the descriptor take five entries
    Class class = {arena, 52, .name = "A", .super_name = "B"};
    for (int i = 1; i <= FIELDS_THAT_FIT + 1; i++) {
        *PUSH(arena, class.fields) = (Member){.name = arena_printf(arena, "f%d", i), .descriptor = "I"};
        bool fits = i <= FIELDS_THAT_FIT;
        if (i >= FIELDS_THAT_FIT &&
            (classfile_pool_fits(&class) != fits || attempt(assemble, &class) != fits))
            die("a class with %d fields is misjudged", i);
    }
}

// For each kind of instruction, code that is forecast at the limit assembles, and a little more does not.
static void check_code_limit(Arena *arena, Insn insn) {
    Code code = {.max_locals = 400};
    *PUSH(arena, code.insns) = insn;
    int size = classfile_code_size(&code);
    for (int total = size; total < 65535; total += total + size <= 65535 ? size : 1)
        *PUSH(arena, code.insns) = total + size <= 65535 ? insn : (Insn){.op = OP_NOP};
    Class class = {arena, 49, .name = "A", .super_name = "B"};
    *PUSH(arena, class.methods) = (Member){ACC_STATIC, "f", "()V", .code = &code};
    assemble(&class);
    PUSH(arena, code.insns)->op = OP_NOP;
    if (attempt(assemble, &class))
        die("%s: code past the limit was assembled", opcodes[insn.op].mnemonic);
}

int main(void) {
    Arena arena = {0};
    MemberRef call = {"A", "f", "(J)V", true};
    const Insn samples[] = {
        {OP_ALOAD, .number = 3},
        {OP_LSTORE, .number = 4},
        {OP_ILOAD, .number = 256},
        {OP_IINC, .number = 1, .amount = 128},
        {OP_INVOKEINTERFACE, .member = &call},
        {OP_LDC, .constant = {CONST_LONG, .bits = 7}},
    };
    check_pool_limit(&arena);
    for (int i = 0; i < LENGTH(samples); i++)
        check_code_limit(&arena, samples[i]);
    arena_free(&arena);
    return 0;
}
