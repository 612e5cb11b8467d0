#include "options/literals.h"

#include <string.h>

#include "flow/flow.h"
#include "flow/graph.h"
#include "ir/descriptor.h"

enum { FARTHEST_USE = 200 };

static const char *literal_of(const Insn *insn) {
    if (insn->op == OP_LDC && insn->constant.kind == CONST_STRING)
        return insn->constant.text;
    if (insn->op != OP_GETSTATIC)
        return NULL;
    const MemberRef *field = insn->member;
    size_t length = strlen(field->owner);
    bool is_own_type =
        strlen(field->descriptor) == length + 2 && !strncmp(field->descriptor + 1, field->owner, length);
    return is_own_type ? field->name : NULL;
}

static bool keeps_name(const Insn *insn) {
    return insn->op == OP_CHECKCAST || (insn->op == OP_INVOKEVIRTUAL && !strcmp(insn->member->name, "name") &&
                                        !strcmp(insn->member->descriptor, "()Ljava/lang/String;"));
}

// The index of the instruction that takes the value which this one pushes; -1 if that is not plain to see.
static int find_user(const Code *code, const Flow *flow, int pusher) {
    int place = flow->before[pusher].depth;
    for (int i = pusher + 1, steps = 0; i < code->insns.count && steps < FARTHEST_USE; i++, steps++) {
        const Insn *insn = &code->insns.at[i];
        if (!insn_is_real(insn))
            continue;
        if (!flow->before[i].reached || flow->before[i].depth <= place)
            return -1;
        if (insn->op == OP_GOTO)
            i = flow->label_index[insn->label];
        else if (opcodes[insn->op].family != FAMILY_SHUFFLE && !keeps_name(insn) &&
                 flow->before[i].depth - flow_pops(insn) <= place)
            return i;
    }
    return -1;
}

LiteralUses literal_uses(Arena *arena, const Class *class, const Member *method) {
    LiteralUses uses = {0};
    const Flow *flow = NULL;
    for (int i = 0; method->code && i < method->code->insns.count; i++) {
        const Insn *insn = &method->code->insns.at[i];
        const char *text = literal_of(insn);
        if (!text)
            continue;
        flow = flow ? flow : flow_analyse(arena, class, method);
        int user = flow->before[i].reached ? find_user(method->code, flow, i) : -1;
        if (user < 0 || opcodes[method->code->insns.at[user].op].form != FORM_METHOD)
            continue;
        const MemberRef *call = method->code->insns.at[user].member;
        int first = flow->before[user].depth - descriptor_parameter_count(call->descriptor);
        *PUSH(arena, uses) = (LiteralUse){call, flow->before[i].depth - first, text, insn->op == OP_LDC};
    }
    return uses;
}
