// Assembles a method's code (JVMS 4.7.3): picks each encoding, resolves labels and widens far jumps.
#include <string.h>

#include "classfile/classfile.h"
#include "classfile/encoder.h"
#include "ir/check.h"
#include "ir/descriptor.h"
#include "ir/frames.h"
#include "ir/limits.h"
#include "ir/stream.h"

enum { JUMP_SIZE = 3, FAR_JUMP_SIZE = 5, MAX_PADDING = 3 };

typedef struct {
    Encoder *encoder;
    const Code *code;
    int *label_offset; // -1 for one that is not placed
    // By index in the code:
    int *offsets; // and one for the end
    int *pool_index;
    bool *far;
} Assembler;

bool constant_is_wide(const Constant *constant) {
    if (constant->kind == CONST_DYNAMIC)
        return kind_width(descriptor_kind(constant->dynamic->descriptor)) == 2;
    return constant->kind == CONST_LONG || constant->kind == CONST_DOUBLE;
}

static bool needs_wide(const Insn *insn) {
    return insn->number > MAX_U1 || (insn->op == OP_IINC && insn->amount != (int8_t)insn->amount);
}

// Without a switch's padding, with near jumps, and with a two-byte index for ldc.
static inline int plain_size(const Insn *insn) {
    switch (opcodes[insn->op].form) {
    case FORM_PSEUDO:
        return 0;
    case FORM_NONE:
        return 1;
    case FORM_BYTE:
    case FORM_ARRAY_TYPE:
        return 2;
    case FORM_LOCAL:
        return needs_wide(insn) ? 4 : insn->number < 4 && insn->op != OP_RET ? 1 : 2;
    case FORM_INCREMENT:
        return needs_wide(insn) ? 6 : 3;
    case FORM_SWITCH:
        return insn->op == OP_TABLESWITCH ? 13 + 4 * insn->table->cases.count
                                          : 9 + 8 * insn->table->cases.count;
    case FORM_DIMENSIONS:
        return 4;
    default:
        return insn->op == OP_INVOKEINTERFACE || insn->op == OP_INVOKEDYNAMIC ? 5 : 3;
    }
}

int classfile_code_size(const Code *code) {
    int size = 0;
    EACH (insn, code->insns)
        size += plain_size(insn) + (opcodes[insn->op].form == FORM_SWITCH ? MAX_PADDING : 0);
    return size;
}

static int operand_index(Encoder *encoder, const Insn *insn) {
    switch (opcodes[insn->op].form) {
    case FORM_CONSTANT:
        return pool_constant(encoder, &insn->constant);
    case FORM_FIELD:
    case FORM_METHOD:
        return pool_member(encoder, insn->member);
    case FORM_DYNAMIC:
        return pool_call_site(encoder, insn->dynamic);
    case FORM_CLASS:
    case FORM_DIMENSIONS:
        return pool_text(encoder, POOL_CLASS, insn->class_name);
    default:
        return 0;
    }
}

static int padding_after(int offset) {
    return MAX_PADDING - offset % 4;
}

static bool is_short_ldc(const Insn *insn, int pool_index) {
    return insn->op == OP_LDC && pool_index <= MAX_U1 && !constant_is_wide(&insn->constant);
}

static void place_insns(Assembler *assembler) {
    const Insns *insns = &assembler->code->insns;
    int offset = 0;
    for (int i = 0; i < insns->count; i++) {
        const Insn *insn = &insns->at[i];
        assembler->offsets[i] = offset;
        if (insn->op == OP_LABEL)
            assembler->label_offset[insn->label] = offset;
        else if (opcodes[insn->op].form == FORM_SWITCH)
            offset += padding_after(offset);
        if (assembler->far[i]) // a test is reversed, to skip a far goto
            offset += FAR_JUMP_SIZE + (opcodes[insn->op].flow == FLOW_BRANCH ? JUMP_SIZE : 0);
        else
            offset += plain_size(insn) - is_short_ldc(insn, assembler->pool_index[i]);
    }
    assembler->offsets[insns->count] = assembler->encoder->code_length = offset;
}

static int distance_to(const Assembler *assembler, int index, Label label) {
    return assembler->label_offset[label] - assembler->offsets[index];
}

// Whether any had to be widened, which may put others out of reach.
static bool widen_jumps(Assembler *assembler) {
    bool widened = false;
    for (int i = 0; i < assembler->code->insns.count; i++) {
        const Insn *insn = &assembler->code->insns.at[i];
        if (opcodes[insn->op].form != FORM_LABEL || assembler->far[i])
            continue;
        int distance = distance_to(assembler, i, insn->label);
        assembler->far[i] = distance != (int16_t)distance;
        widened |= assembler->far[i];
    }
    return widened;
}

// A class that a stage built in memory has been through no reader.
static void require_placed(void *context, Label *label, const Insn *insn) {
    const Assembler *assembler = context;
    if (*label < 0 || *label >= assembler->code->label_count || assembler->label_offset[*label] < 0)
        die_at(assembler->encoder->class, assembler->encoder->member, insn, "there is no label L%d", *label);
}

static void lay_out(Assembler *assembler) {
    const Encoder *encoder = assembler->encoder;
    memset(assembler->label_offset, -1, sizeof(int) * (size_t)assembler->code->label_count);
    place_insns(assembler);
    Code without_attributes = *assembler->code;
    without_attributes.attributes.count = 0;
    code_visit_labels(&without_attributes, require_placed, assembler);
    while (encoder->code_length > INT16_MAX && encoder->code_length <= MAX_U2 && widen_jumps(assembler))
        place_insns(assembler);
    if (!encoder->code_length)
        die_at(encoder->class, encoder->member, NULL, "the code has no instruction");
    if (encoder->code_length > MAX_U2 && !encoder->sizing_pool)
        die_at(encoder->class, encoder->member, NULL, "the code has %d bytes, over the limit of %d",
               encoder->code_length, MAX_U2);
}

static void put_local(Buffer *out, const Insn *insn) {
    bool wide = needs_wide(insn);
    if (plain_size(insn) == 1) {
        bool loads = insn->op < OP_ISTORE;
        put_u1(out, (loads ? OP_ILOAD_0 : OP_ISTORE_0) + 4 * (insn->op - (loads ? OP_ILOAD : OP_ISTORE)) +
                        insn->number);
        return;
    }
    if (wide)
        put_u1(out, OP_WIDE);
    put_u1(out, insn->op);
    put_number(out, insn->number, 1 + wide);
    if (insn->op == OP_IINC)
        put_number(out, insn->amount, 1 + wide);
}

static void put_far_jump(Buffer *out, int op, int distance) {
    if (opcodes[op].flow == FLOW_BRANCH) {
        int first_of_pairs = op >= OP_IFNULL ? OP_IFNULL : OP_IFEQ;
        put_u1(out, first_of_pairs + ((op - first_of_pairs) ^ 1));
        put_u2(out, JUMP_SIZE + FAR_JUMP_SIZE);
        distance -= JUMP_SIZE;
    }
    put_u1(out, op == OP_JSR ? OP_JSR_W : OP_GOTO_W);
    put_number(out, distance, 4);
}

static void put_switch(const Assembler *assembler, int index, const Insn *insn) {
    Buffer *out = &assembler->encoder->body;
    const Switch *table = insn->table;
    put_number(out, 0, padding_after(assembler->offsets[index]));
    put_number(out, distance_to(assembler, index, table->otherwise), 4);
    if (insn->op == OP_TABLESWITCH) {
        put_number(out, table->cases.at[0].key, 4);
        put_number(out, table->cases.at[table->cases.count - 1].key, 4);
    } else {
        put_number(out, table->cases.count, 4);
    }
    EACH (branch, table->cases) {
        if (insn->op == OP_LOOKUPSWITCH)
            put_number(out, branch->key, 4);
        put_number(out, distance_to(assembler, index, branch->target), 4);
    }
}

static void put_operands(const Assembler *assembler, int index, const Insn *insn) {
    Buffer *out = &assembler->encoder->body;
    OperandForm form = opcodes[insn->op].form;
    if (assembler->pool_index[index])
        put_u2(out, assembler->pool_index[index]);
    if (form == FORM_BYTE || form == FORM_ARRAY_TYPE || form == FORM_DIMENSIONS) {
        put_u1(out, insn->number);
    } else if (form == FORM_SHORT) {
        put_u2(out, insn->number);
    } else if (form == FORM_LABEL) {
        put_u2(out, distance_to(assembler, index, insn->label));
    } else if (form == FORM_SWITCH) {
        put_switch(assembler, index, insn);
    } else if (form == FORM_DYNAMIC) {
        put_u2(out, 0);
    } else if (insn->op == OP_INVOKEINTERFACE) {
        put_u1(out, 1 + descriptor_parameter_slots(insn->member->descriptor));
        put_u1(out, 0);
    }
}

static void put_insn(const Assembler *assembler, int index) {
    Buffer *out = &assembler->encoder->body;
    const Insn *insn = &assembler->code->insns.at[index];
    OperandForm form = opcodes[insn->op].form;
    if (form == FORM_LOCAL || form == FORM_INCREMENT) {
        put_local(out, insn);
    } else if (assembler->far[index]) {
        put_far_jump(out, insn->op, distance_to(assembler, index, insn->label));
    } else if (is_short_ldc(insn, assembler->pool_index[index])) {
        put_u1(out, OP_LDC);
        put_u1(out, assembler->pool_index[index]);
    } else if (form != FORM_PSEUDO) {
        put_u1(out, insn->op != OP_LDC ? insn->op : constant_is_wide(&insn->constant) ? OP_LDC2_W : OP_LDC_W);
        put_operands(assembler, index, insn);
    }
}

static void put_handlers(const Assembler *assembler) {
    Encoder *encoder = assembler->encoder;
    const int *offset = assembler->label_offset;
    Count count = count_open(encoder, 2);
    EACH (handler, assembler->code->handlers) {
        if (offset[handler->from] >= offset[handler->to]) // the JVM refuses an empty range
            continue;
        count.value++;
        put_u2(&encoder->body, offset[handler->from]);
        put_u2(&encoder->body, offset[handler->to]);
        put_u2(&encoder->body, offset[handler->target]);
        put_u2(&encoder->body, pool_text(encoder, POOL_CLASS, handler->catches));
    }
    count_close(encoder, count, "handlers");
}

static void put_lines(const Assembler *assembler, Count *attributes) {
    Encoder *encoder = assembler->encoder;
    size_t position = 0;
    Count lines = {0};
    for (int i = 0; assembler->offsets[i] < encoder->code_length; i++) {
        const Insn *insn = &assembler->code->insns.at[i];
        if (insn->op != OP_LINE)
            continue;
        if (!position) {
            position = attribute_open(encoder, "LineNumberTable", attributes);
            lines = count_open(encoder, 2);
        }
        lines.value++;
        put_u2(&encoder->body, assembler->offsets[i]);
        put_u2(&encoder->body, insn->number);
    }
    if (lines.value) {
        count_close(encoder, lines, "line numbers");
        attribute_close(encoder, position);
    }
}

// Of several frames at one offset the last counts. A reversed test needs one where it lands.
static void put_frames(const Assembler *assembler, Count *attributes) {
    Encoder *encoder = assembler->encoder;
    const Insn *insns = assembler->code->insns.at;
    int version = encoder->class->major_version;
    bool frames_needed = version > FRAMES_OPTIONAL_VERSION;
    PlacedFrames frames = {0};
    for (int i = 0; version >= FRAMES_OPTIONAL_VERSION && assembler->offsets[i + 1] < encoder->code_length;
         i++) {
        PlacedFrame placed = {.offset = assembler->offsets[i + 1]};
        if (insns[i].op == OP_FRAME)
            placed.frame = *insns[i].frame;
        else if (assembler->far[i] && opcodes[insns[i].op].flow == FLOW_BRANCH && frames_needed)
            placed.frame = frame_after(&encoder->scratch, encoder->class, encoder->member, i);
        else
            continue;
        frames.count -= frames.count && frames.at[frames.count - 1].offset == placed.offset;
        *PUSH(&encoder->scratch, frames) = placed;
    }
    if (frames.count) {
        size_t position = attribute_open(encoder, "StackMapTable", attributes);
        encode_frames(encoder, &frames, assembler->offsets);
        attribute_close(encoder, position);
    }
}

void encode_code(Encoder *encoder) {
    const Code *code = encoder->member->code;
    Arena *scratch = &encoder->scratch;
    int count = code->insns.count;
    if ((code->max_stack > MAX_U2 || code->max_locals > MAX_U2) && !encoder->sizing_pool)
        die_at(encoder->class, encoder->member, NULL, "the stack or the locals pass the limit of %d", MAX_U2);
    Assembler assembler = {encoder,
                           code,
                           .label_offset = NEW_ARRAY(scratch, int, code->label_count),
                           .offsets = NEW_ARRAY(scratch, int, count + 1),
                           .pool_index = NEW_ARRAY(scratch, int, count),
                           .far = NEW_ARRAY(scratch, bool, count)};
    encoder->label_offset = assembler.label_offset;
    for (int i = 0; i < count; i++)
        assembler.pool_index[i] = operand_index(encoder, &code->insns.at[i]);
    lay_out(&assembler);

    put_u2(&encoder->body, code->max_stack);
    put_u2(&encoder->body, code->max_locals);
    put_number(&encoder->body, encoder->code_length, 4);
    for (int i = 0; i < count; i++)
        put_insn(&assembler, i);
    put_handlers(&assembler);
    Count attributes = count_open(encoder, 2);
    put_lines(&assembler, &attributes);
    encode_attributes(encoder, &code->attributes, &attributes);
    put_frames(&assembler, &attributes);
    count_close(encoder, attributes, "attributes");
}
