#include "emit/lifted/parts.h"

#include "classfile/classfile.h"

// A part gains a switch and its exits, and should still need no wide jumps.
enum { PART_SIZE = 16000 };

typedef struct {
    int part;
    Frame *frame;
    int entry; // by which other parts come here; 0 until one does
} Place;

typedef struct {
    Lifter l;

    Label *exits; // by the label that they lead to; 0 where there is none
    VEC(Label) left_for;
    VEC(SwitchCase) entries;
} Part;

typedef struct {
    const Insns *insns;
    int switch_at; // the dispatch ends with this instruction
    Label dispatch;
    Place *places; // by label
    int *part_of;  // by instruction
    Part *parts;
    int part_count, entry_count;
} Cutter;

static bool is_pseudo(const Insn *insn) {
    return opcodes[insn->op].form == FORM_PSEUDO;
}

static int size_of(const Insn *insn) {
    Code alone = {.insns = {.at = (Insn *)insn, .count = 1}};
    return classfile_code_size(&alone);
}

// The frame among the pseudo-instructions that start here, or NULL.
static Frame *frame_from(const Insns *insns, int index) {
    for (; index < insns->count && is_pseudo(&insns->at[index]); index++)
        if (insns->at[index].op == OP_FRAME)
            return insns->at[index].frame;
    return NULL;
}

static void assign_parts(Cutter *c) {
    Frame *frame = NULL;
    for (int i = c->switch_at + 1, size = 0; i < c->insns->count; i++) {
        const Insn *insn = &c->insns->at[i];
        if (!is_pseudo(insn - 1) && (frame = frame_from(c->insns, i)) && size > PART_SIZE) {
            c->part_count++;
            size = 0;
        }
        size += is_pseudo(insn) ? 0 : size_of(insn);
        c->part_of[i] = c->part_count;
        if (insn->op == OP_LABEL)
            c->places[insn->label] = (Place){.part = c->part_count, .frame = frame};
    }
    c->part_count++;
}

// Where a jump to this label must go instead.
static Label route(Cutter *c, Part *from, Label target) {
    if (target == c->dispatch || &c->parts[c->places[target].part] == from)
        return target;
    if (!from->exits[target]) {
        from->exits[target] = new_label(&from->l.b);
        *PUSH(from->l.b.arena, from->left_for) = target;
    }
    return from->exits[target];
}

static void copy_routed(Cutter *c, Part *part, const Insn *insn) {
    Insn *copy = put(&part->l.b, OP_NOP);
    *copy = *insn;
    if (opcodes[insn->op].form == FORM_LABEL)
        copy->label = route(c, part, insn->label);
    if (opcodes[insn->op].form != FORM_SWITCH)
        return;
    copy->table->otherwise = route(c, part, insn->table->otherwise);
    EACH (item, copy->table->cases)
        item->target = route(c, part, item->target);
}

static Label label_from(const Insns *insns, int index) {
    while (insns->at[index].op != OP_LABEL)
        index++;
    return insns->at[index].label;
}

static void copy_bodies(Cutter *c) {
    const Insn *line = NULL;
    for (int i = c->switch_at + 1; i < c->insns->count; i++) {
        const Insn *insn = &c->insns->at[i];
        Part *part = &c->parts[c->part_of[i]];
        if (c->part_of[i] != c->part_of[i - 1]) {
            if (opcodes[insn[-1].op].flow == FLOW_NEXT || opcodes[insn[-1].op].flow == FLOW_BRANCH)
                put_jump(&part[-1].l.b, OP_GOTO, route(c, part - 1, label_from(c->insns, i)));
            if (line)
                put_copy(&part->l.b, line);
        }
        line = insn->op == OP_LINE ? insn : line;
        copy_routed(c, part, insn);
    }
}

static int entry_for(Cutter *c, Label target) {
    Place *place = &c->places[target];
    if (place->entry)
        return place->entry;
    Part *part = &c->parts[place->part];
    Label landing = new_label(&part->l.b);
    Frame *empty = NEW(part->l.b.arena, Frame);
    empty->locals = place->frame->locals;
    put_label(&part->l.b, landing);
    put_frame(&part->l.b, empty);
    reload(&part->l, 0, place->frame->stack.count);
    put_jump(&part->l.b, OP_GOTO, target);
    place->entry = c->entry_count++;
    *PUSH(part->l.b.arena, part->entries) = (SwitchCase){place->entry, landing};
    return place->entry;
}

static void put_exits(Cutter *c, Part *part) {
    Builder *b = &part->l.b;
    EACH (target, part->left_for) {
        int entry = entry_for(c, *target);
        put_label(b, part->exits[*target]);
        put_frame(b, c->places[*target].frame);
        spill(&part->l, c->places[*target].frame->stack.count);
        put_load(b, 'A', FRAME_SLOT);
        put_int(b, entry);
        put_runtime(b, RT_FRAME_SET_ENTRY);
        put(b, OP_RETURN);
    }
}

static Code *with_dispatch(const Cutter *c, Part *part) {
    Builder b = builder_like(part->l.b.arena, part->l.b.code);
    for (int i = 0; i < c->switch_at; i++)
        put_copy(&b, &c->insns->at[i]);
    Switch *table = NEW(b.arena, Switch);
    table->otherwise = new_label(&b);
    EACH (item, part->entries)
        *PUSH(b.arena, table->cases) = *item;
    put(&b, OP_LOOKUPSWITCH)->table = table;
    put_label(&b, table->otherwise);
    put_frame(&b, frame_from(c->insns, 0));
    put(&b, OP_RETURN);
    EACH (insn, part->l.b.code->insns)
        put_copy(&b, insn);
    return builder_fits(&b) ? b.code : NULL;
}

Codes cut_into_parts(const Lifter *whole) {
    Arena *arena = whole->b.arena;
    const Code *code = whole->b.code;
    Cutter c = {.insns = &code->insns,
                .dispatch = label_from(&code->insns, 0),
                .places = NEW_ARRAY(arena, Place, code->label_count),
                .part_of = NEW_ARRAY(arena, int, code->insns.count),
                .entry_count = whole->plan->entry_count};
    while (code->insns.at[c.switch_at].op != OP_TABLESWITCH)
        c.switch_at++;
    assign_parts(&c);
    c.parts = NEW_ARRAY(arena, Part, c.part_count);
    for (int i = 0; i < c.part_count; i++) {
        c.parts[i] = (Part){.l = *whole, .exits = NEW_ARRAY(arena, Label, code->label_count)};
        c.parts[i].l.b = builder_like(arena, code);
    }
    const Switch *entries = code->insns.at[c.switch_at].table;
    EACH (item, entries->cases)
        if (item->target != entries->otherwise)
            *PUSH(arena, c.parts[c.places[item->target].part].entries) = *item;
    copy_bodies(&c);
    for (int i = 0; i < c.part_count; i++)
        put_exits(&c, &c.parts[i]);
    Codes parts = {0};
    for (int i = 0; i < c.part_count; i++)
        if (!(*PUSH(arena, parts) = with_dispatch(&c, &c.parts[i])))
            return (Codes){0};
    return parts;
}
