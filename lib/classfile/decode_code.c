// Reads a Code attribute (JVMS 4.7.3). Labels are offsets until all their uses are known; then they are
// numbered in the order of the code, and take their places with the lines and the frames.
#include <string.h>

#include "base/attempt.h"
#include "classfile/decoder.h"
#include "ir/check.h"
#include "ir/limits.h"

typedef struct LineStart {
    int line;
    bool exact; // the table gave this very offset, not one inside the instruction before
    struct LineStart *next;
} LineStart;

typedef struct {
    Decoder *decoder;
    Code *code;
    int *offsets; // of each instruction
    // By offset:
    Label *labels; // one more than the label, or 0
    LineStart **lines;
    Frame **frames;
    int line_count;
    Cursor frame_table;
} CodeReader;

static Label jump_target(int offset, int32_t distance) {
    int64_t target = (int64_t)offset + distance;
    return target < 0 || target > MAX_U2 ? -1 : (Label)target;
}

static Switch *take_switch(Arena *arena, Cursor *bytes, Opcode op, int offset) {
    Switch *table = NEW(arena, Switch);
    take_bytes(bytes, (size_t)(3 - offset % 4));
    table->otherwise = jump_target(offset, take_s4(bytes));
    int64_t low = op == OP_TABLESWITCH ? take_s4(bytes) : 1, high = take_s4(bytes);
    for (int64_t key = low; key <= high; key++) {
        SwitchCase *branch = PUSH(arena, table->cases);
        branch->key = op == OP_TABLESWITCH ? (int32_t)key : take_s4(bytes);
        branch->target = jump_target(offset, take_s4(bytes));
    }
    return table;
}

static void take_operands(Decoder *decoder, Cursor *bytes, Insn *insn, int offset) {
    switch (opcodes[insn->op].form) {
    case FORM_BYTE:
        insn->number = (take_u1(bytes) ^ 0x80) - 0x80;
        break;
    case FORM_SHORT:
        insn->number = (int16_t)take_u2(bytes);
        break;
    case FORM_LOCAL:
    case FORM_ARRAY_TYPE:
        insn->number = take_u1(bytes);
        break;
    case FORM_INCREMENT:
        insn->number = take_u1(bytes);
        insn->amount = (take_u1(bytes) ^ 0x80) - 0x80;
        break;
    case FORM_CONSTANT:
        insn->constant = decode_constant(decoder, take_u1(bytes));
        break;
    case FORM_LABEL:
        insn->label = jump_target(offset, (int16_t)take_u2(bytes));
        break;
    case FORM_SWITCH:
        insn->table = take_switch(decoder->arena, bytes, insn->op, offset);
        break;
    case FORM_FIELD:
    case FORM_METHOD:
        insn->member = decode_member(decoder, take_u2(bytes));
        break;
    case FORM_DYNAMIC:
        insn->dynamic = decode_call_site(decoder, take_u2(bytes));
        break;
    case FORM_CLASS:
    case FORM_DIMENSIONS:
        insn->class_name = decode_text(decoder, take_u2(bytes), POOL_CLASS);
        insn->number = insn->op == OP_MULTIANEWARRAY ? take_u1(bytes) : 0;
        break;
    default:
        break;
    }
    if (insn->op == OP_INVOKEINTERFACE || insn->op == OP_INVOKEDYNAMIC)
        take_u2(bytes);
}

// Turns a short or wide spelling into the plain instruction.
static void take_encoding(Decoder *decoder, Cursor *bytes, Insn *insn, int offset) {
    int op = insn->op;
    if (op == OP_LDC_W || op == OP_LDC2_W) {
        insn->op = OP_LDC;
        insn->constant = decode_constant(decoder, take_u2(bytes));
    } else if (op == OP_GOTO_W || op == OP_JSR_W) {
        insn->op = op == OP_GOTO_W ? OP_GOTO : OP_JSR;
        insn->label = jump_target(offset, take_s4(bytes));
    } else if (op == OP_WIDE) {
        insn->op = (uint16_t)take_u1(bytes);
        if (insn->op != OP_IINC && (insn->op > OP_JSR_W || opcodes[insn->op].form != FORM_LOCAL))
            die("opcode %d at offset %d cannot be wide", insn->op, offset);
        insn->number = take_u2(bytes);
        insn->amount = insn->op == OP_IINC ? (int16_t)take_u2(bytes) : 0;
    } else {
        int within = op - (op < OP_ISTORE ? OP_ILOAD_0 : OP_ISTORE_0);
        insn->op = (uint16_t)((op < OP_ISTORE ? OP_ILOAD : OP_ISTORE) + within / 4);
        insn->number = within % 4;
    }
}

static void take_insns(CodeReader *reader, Cursor bytes) {
    Decoder *decoder = reader->decoder;
    Insns *insns = &reader->code->insns;
    uint8_t *starts = NEW_ARRAY(&decoder->scratch, uint8_t, decoder->code_length + 1);
    for (const uint8_t *first = bytes.at; bytes.at < bytes.end;) {
        int offset = (int)(bytes.at - first);
        starts[offset] = true;
        reader->offsets[insns->count] = offset;
        Insn *insn = &insns->at[insns->count++];
        insn->op = (uint16_t)take_u1(&bytes);
        if (insn->op > OP_JSR_W)
            die("offset %d holds the unknown opcode %d", offset, insn->op);
        (opcodes[insn->op].form == FORM_ENCODING ? take_encoding : take_operands)(decoder, &bytes, insn,
                                                                                  offset);
    }
    starts[decoder->code_length] = true;
    decoder->starts = starts;
}

static void take_handlers(CodeReader *reader, Cursor *body) {
    for (int count = take_u2(body); count > 0; count--) {
        Handler *handler = PUSH(reader->decoder->arena, reader->code->handlers);
        handler->from = take_u2(body);
        handler->to = take_u2(body);
        handler->target = take_u2(body);
        handler->catches = decode_optional_text(reader->decoder, take_u2(body), POOL_CLASS);
    }
}

// A line that starts inside an instruction takes effect at the next, unless that has a line of its own.
// Each offset's list is in reverse.
static void take_lines(CodeReader *reader, Cursor table) {
    Decoder *decoder = reader->decoder;
    for (int count = take_u2(&table); count > 0; count--) {
        int offset = take_u2(&table);
        LineStart start = {take_u2(&table), is_boundary(decoder, offset), NULL};
        while (offset < decoder->code_length && !decoder->starts[offset])
            offset++;
        if (offset >= decoder->code_length)
            continue;
        LineStart **list = &reader->lines[offset];
        if (*list && (*list)->exact) {
            if (!start.exact)
                continue;
            start.next = *list;
        }
        *list = NEW(&decoder->scratch, LineStart);
        **list = start;
        reader->line_count++;
    }
}

static void expand_frames(void *argument) {
    CodeReader *reader = argument;
    decode_frames(reader->decoder, reader->frame_table, reader->frames);
}

// The JVM ignores the frames of old classes, and in version 50 falls back on its old verifier.
static void take_frames(CodeReader *reader, Cursor table) {
    int version = reader->decoder->class->major_version;
    reader->frame_table = table;
    if (version > FRAMES_OPTIONAL_VERSION)
        expand_frames(reader);
    else if (version == FRAMES_OPTIONAL_VERSION && !attempt(expand_frames, reader))
        memset((void *)reader->frames, 0, sizeof(Frame *) * (size_t)reader->decoder->code_length);
}

static void take_attributes(CodeReader *reader, Cursor *body) {
    for (int count = take_u2(body); count > 0; count--) {
        const char *name = decode_text(reader->decoder, take_u2(body), POOL_UTF8);
        Cursor attribute = take_attribute_body(body);
        if (!strcmp(name, "LineNumberTable"))
            take_lines(reader, attribute);
        else if (!strcmp(name, "StackMapTable"))
            take_frames(reader, attribute);
        else
            decode_attribute(reader->decoder, name, attribute, &reader->code->attributes, ON_CODE);
    }
}

static void want_label(void *context, Label *offset, const Insn *insn) {
    CodeReader *reader = context;
    if (!is_boundary(reader->decoder, *offset))
        die("%s refers to an offset where no instruction starts",
            insn ? opcodes[insn->op].mnemonic : "a handler");
    reader->labels[*offset] = 1;
}

static void rename_label(void *context, Label *offset, const Insn *insn) {
    (void)insn;
    *offset = ((CodeReader *)context)->labels[*offset] - 1;
}

// Frames join the instructions for as long as it takes to visit their labels.
static void number_labels(CodeReader *reader) {
    Code all = *reader->code;
    int length = reader->decoder->code_length;
    for (int offset = 0; offset < length; offset++)
        if (reader->frames[offset])
            all.insns.at[all.insns.count++] = (Insn){OP_FRAME, .frame = reader->frames[offset]};
    code_visit_labels(&all, want_label, reader);
    for (int offset = 0; offset <= length; offset++)
        if (reader->labels[offset])
            reader->labels[offset] = ++reader->code->label_count;
    code_visit_labels(&all, rename_label, reader);
    reader->code->insns.capacity = all.insns.count + reader->code->label_count + reader->line_count;
}

// Works from the end, which puts the reversed lists of lines right.
static void interleave(CodeReader *reader) {
    Insns real = reader->code->insns;
    Insn *first = NEW_ARRAY(reader->decoder->arena, Insn, real.capacity), *end = first + real.capacity,
         *at = end;
    reader->offsets[real.count] = reader->decoder->code_length;
    for (int i = real.count; i >= 0; i--) {
        int offset = reader->offsets[i];
        if (i < real.count)
            *--at = real.at[i];
        if (reader->frames[offset])
            *--at = (Insn){OP_FRAME, .frame = reader->frames[offset]};
        for (const LineStart *start = reader->lines[offset]; start; start = start->next)
            *--at = (Insn){OP_LINE, .number = start->line};
        if (reader->labels[offset])
            *--at = (Insn){OP_LABEL, .label = reader->labels[offset] - 1};
    }
    reader->code->insns = (Insns){at, (int)(end - at), (int)(end - at)};
}

Code *decode_code(Decoder *decoder, Cursor body) {
    Code *code = NEW(decoder->arena, Code);
    code->max_stack = take_u2(&body);
    code->max_locals = take_u2(&body);
    Cursor bytes = take_bytes(&body, take_number(&body, 4));
    if (bytes.end - bytes.at > MAX_U2)
        die("the code is longer than %d bytes", MAX_U2);
    int offsets = (int)(bytes.end - bytes.at) + 1;
    decoder->code_length = offsets - 1;
    count_expansion(decoder, offsets);

    Arena *scratch = &decoder->scratch;
    CodeReader reader = {decoder,
                         code,
                         .offsets = NEW_ARRAY(scratch, int, offsets),
                         .labels = NEW_ARRAY(scratch, Label, offsets),
                         .lines = NEW_ARRAY(scratch, LineStart *, offsets),
                         .frames = NEW_ARRAY(scratch, Frame *, offsets)};
    code->insns.at = NEW_ARRAY(scratch, Insn, 2 * offsets); // room for a frame at each
    take_insns(&reader, bytes);
    take_handlers(&reader, &body);
    take_attributes(&reader, &body);
    number_labels(&reader);
    interleave(&reader);
    decoder->starts = NULL;
    return code;
}
