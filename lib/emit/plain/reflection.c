#include "emit/plain/reflection.h"

#include <string.h>

#include "emit/code/builder.h"

static bool is_reflective_call(const MemberRef *member) {
    return !strcmp(member->owner, "java/lang/reflect/Method") && !strcmp(member->name, "invoke");
}

static bool uses_handles(const Insn *insn) {
    if (insn->op == OP_LDC)
        return insn->constant.kind >= CONST_HANDLE;
    return insn->op == OP_INVOKEDYNAMIC;
}

bool guard_reflective_calls(Class *class) {
    EACH (method, class->methods) {
        if (!method->code)
            continue;
        Builder b = builder_like(class->arena, method->code);
        b.code->max_stack += 2;
        EACH (insn, method->code->insns) {
            if (uses_handles(insn))
                return false;
            if (insn->op == OP_INVOKEVIRTUAL && is_reflective_call(insn->member)) {
                // The Method lies under the receiver and the arguments.
                static const Opcode raise[] = {OP_DUP2_X1, OP_POP2, OP_DUP_X2};
                for (int i = 0; i < LENGTH(raise); i++)
                    put(&b, raise[i]);
                put_runtime(&b, RT_PLAIN_INVOKES);
            }
            put_copy(&b, insn);
        }
        method->code = b.code;
    }
    return true;
}
