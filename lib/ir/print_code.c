// Prints a method's code: its instructions, frames and handlers.
#include <string.h>

#include "ir/frames.h"
#include "ir/print.h"

static void add_types(Buffer *out, const FrameTypes *types) {
    for (int i = 0, run; i < types->count; i += run) {
        const FrameType *type = &types->at[i];
        for (run = 1; i + run < types->count && frame_type_equal(type, type + run);)
            run++;
        if (type->tag != TYPE_OBJECT)
            print_word(out, frame_type_words.at[type->tag]);
        else if (words_find(&frame_type_words, type->name) >= 0)
            print_quoted(out, type->name, strlen(type->name), AS_JAVA);
        else
            print_name(out, type->name);
        if (type->tag == TYPE_UNINITIALIZED)
            print_label(out, type->made_at);
        if (run > 1)
            print_prefixed(out, '*', run);
    }
}

static bool same_types(const FrameTypes *a, const FrameTypes *b) {
    if (a->count != b->count)
        return false;
    for (int i = 0; a->at != b->at && i < a->count; i++)
        if (!frame_type_equal(&a->at[i], &b->at[i]))
            return false;
    return true;
}

static void add_frame(Buffer *out, const Frame *frame, const Frame *previous) {
    if (previous && frame->locals.count && same_types(&frame->locals, &previous->locals))
        print_word(out, "=");
    else
        add_types(out, &frame->locals);
    if (frame->stack.count)
        print_word(out, "|");
    add_types(out, &frame->stack);
}

static void add_operands(Buffer *out, const Insn *insn) {
    switch (opcodes[insn->op].form) {
    case FORM_BYTE:
    case FORM_SHORT:
    case FORM_LOCAL:
        print_number(out, insn->number);
        break;
    case FORM_INCREMENT:
        print_number(out, insn->number);
        print_number(out, insn->amount);
        break;
    case FORM_CONSTANT:
        print_constant(out, &insn->constant);
        break;
    case FORM_LABEL:
        print_label(out, insn->label);
        break;
    case FORM_SWITCH:
        EACH (branch, insn->table->cases) {
            print_number(out, branch->key);
            print_label(out, branch->target);
        }
        print_word(out, "default");
        print_label(out, insn->table->otherwise);
        break;
    case FORM_FIELD:
    case FORM_METHOD:
        print_reference(out, insn->member, insn->op == OP_INVOKEINTERFACE);
        break;
    case FORM_DYNAMIC:
        print_dynamic(out, insn->dynamic);
        break;
    case FORM_CLASS:
        print_name(out, insn->class_name);
        break;
    case FORM_ARRAY_TYPE:
        print_word(out, array_type_words.at[insn->number]);
        break;
    case FORM_DIMENSIONS:
        print_name(out, insn->class_name);
        print_number(out, insn->number);
        break;
    default:
        break;
    }
}

static void add_vblock(Buffer *out, const VBlockHead *head) {
    print_number(out, head->number);
    print_word(out, "depth");
    print_number(out, head->depth);
    if (head->loop_last >= 0) {
        print_word(out, "loop");
        print_number(out, head->loop_last);
    }
}

static void put_insn(Buffer *out, const Insn *insn, const Frame *previous_frame) {
    const OpcodeInfo *info = &opcodes[insn->op];
    if (info->form != FORM_PSEUDO)
        print_kind(out, "op ");
    print_kind(out, insn->op == OP_NOTE ? insn->note : info->mnemonic);
    if (insn->op == OP_LABEL)
        print_label(out, insn->label);
    else if (insn->op == OP_LINE || insn->op == OP_WITHIN)
        print_number(out, insn->number);
    else if (insn->op == OP_FRAME)
        add_frame(out, insn->frame, previous_frame);
    else if (insn->op == OP_VBLOCK)
        add_vblock(out, &insn->vblock);
    else
        add_operands(out, insn);
    if (info->form != FORM_PSEUDO)
        print_flags(out, insn->marks, &mark_words);
    print_end(out);
}

void print_code(Buffer *out, const Code *code) {
    print_kind(out, "code stack");
    print_number(out, code->max_stack);
    print_word(out, "locals");
    print_number(out, code->max_locals);
    print_end(out);
    const Frame *previous_frame = NULL;
    EACH (insn, code->insns) {
        put_insn(out, insn, previous_frame);
        if (insn->op == OP_FRAME)
            previous_frame = insn->frame;
    }
    EACH (handler, code->handlers) {
        print_kind(out, "catch");
        print_label(out, handler->from);
        print_label(out, handler->to);
        print_label(out, handler->target);
        print_name(out, handler->catches);
        print_end(out);
    }
    print_attributes(out, &code->attributes, false);
}
