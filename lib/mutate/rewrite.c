// An instruction with optional mutants becomes
//
//     if (!MUTANT) goto next;  CHANGED;  goto end;  next: ...  ORIGINAL;  end:
//
// The class gets no new member, so reflection and serialization see what they always saw.
#include "mutate/rewrite.h"

#include "ir/frames.h"
#include "mutate/holders.h"

enum { FIRST_VERSION_WITH_FRAMES = 50, ADDED_STACK = 4 };

typedef VEC(const Mutant *) Changes;

typedef struct {
    Builder b;
    const Class *class;
    const Member *method; // with the old code
    Label *labels;        // by index in the old code: the label put on a `new`
    bool has_frames;
    Rewrite how;
} Rewriter;

// In version 50 frames are optional, and a method with jumps may come without.
static bool has_frames(const Class *class, const Code *code) {
    bool jumps = code->handlers.count > 0;
    EACH (insn, code->insns) {
        if (insn->op == OP_FRAME)
            return true;
        jumps |= opcodes[insn->op].form == FORM_LABEL || opcodes[insn->op].form == FORM_SWITCH;
    }
    return class->major_version >= FIRST_VERSION_WITH_FRAMES && !jumps;
}

static void name_unborn(const Rewriter *rewriter, FrameTypes *types) {
    EACH (type, *types)
        if (type->tag == TYPE_UNINITIALIZED && type->made_at < 0)
            type->made_at = rewriter->labels[-1 - type->made_at];
}

// Places a label whose state is that after the old instruction with this index; -1 for the method's entry.
static void put_join(Rewriter *rewriter, Label label, int index) {
    Arena *arena = rewriter->b.arena;
    put_label(&rewriter->b, label);
    if (!rewriter->has_frames)
        return;
    Frame *frame = NEW(arena, Frame);
    if (index < 0)
        frame->locals = frame_entry_locals(arena, rewriter->class, rewriter->method);
    else
        *frame = frame_after(arena, rewriter->class, rewriter->method, index);
    name_unborn(rewriter, &frame->locals);
    name_unborn(rewriter, &frame->stack);
    put_frame(&rewriter->b, frame);
}

static void put_probe(Builder *b, RuntimeMember probe, const Mutant *mutant) {
    put_int(b, mutant->number);
    put_runtime(b, probe);
}

// Jumps unless the change is to be made.
static void put_question(Rewriter *rewriter, const Mutant *mutant, const Spot *spot, Label unchanged) {
    Builder *b = &rewriter->b;
    bool is_probed = rewriter->how == REWRITE_PROBED;
    if (is_probed) {
        put_runtime(b, RT_PROBES_ARMED);
        put_int(b, mutant->number);
        put(b, OP_BALOAD);
        put_jump(b, OP_IFEQ, unchanged);
    }
    // In lifted code a test of a result would split the context for every value that has come this far.
    if (mutant->kind->put_bypass && (is_probed || opcodes[spot->insn->op].flow != FLOW_RETURN)) {
        if (is_probed)
            put_probe(b, RT_PROBES_REACH, mutant);
        mutant->kind->put_bypass(b, spot, unchanged);
    }
    if (is_probed)
        put_probe(b, RT_PROBES_INFECT, mutant);
    else
        put_option_read(b, mutant);
    put_jump(b, OP_IFEQ, unchanged);
}

static void put_any_step(Rewriter *rewriter) {
    if (rewriter->how == REWRITE_COUNTED)
        put_step(&rewriter->b);
    if (rewriter->how == REWRITE_PROBED)
        put_runtime(&rewriter->b, RT_PROBES_STEP);
}

static void put_optional(Rewriter *rewriter, int index, const Changes *changes) {
    Builder *b = &rewriter->b;
    Spot spot = {rewriter->method, &rewriter->method->code->insns.at[index], NULL};
    bool goes_on = opcodes[spot.insn->op].flow != FLOW_RETURN;
    Label end = new_label(b);
    EACH (change, *changes) {
        Label next = new_label(b);
        put_question(rewriter, *change, &spot, next);
        (*change)->kind->put_changed(b, &spot);
        if (goes_on)
            put_jump(b, OP_GOTO, end);
        put_join(rewriter, next, index - 1);
    }
    put_copy(b, spot.insn);
    if (goes_on) {
        put_join(rewriter, end, index);
        put(b, OP_NOP); // the next instruction may have a frame of its own
    }
}

static bool jumps_back(const Insn *insn, const bool *is_placed) {
    if (opcodes[insn->op].form != FORM_SWITCH)
        return opcodes[insn->op].form == FORM_LABEL && is_placed[insn->label];
    EACH (each, insn->table->cases)
        if (is_placed[each->target])
            return true;
    return is_placed[insn->table->otherwise];
}

// By index in the method's code.
static Changes *changes_in(Arena *arena, const Member *method, const Mutants *mutants) {
    Changes *changes = NEW_ARRAY(arena, Changes, method->code->insns.count);
    EACH (mutant, *mutants)
        if (mutant->method == method)
            EACH (insn, mutant->insns) {
                Changes *here = &changes[*insn - method->code->insns.at];
                *PUSH(arena, *here) = mutant;
            }
    return changes;
}

static Code *rewritten(const Class *class, const Member *method, const Mutants *mutants, Rewrite how) {
    Arena *arena = class->arena;
    const Code *old = method->code;
    Rewriter rewriter = {builder_like(arena, old), class, method, NEW_ARRAY(arena, Label, old->insns.count),
                         has_frames(class, old),   how};
    Builder *b = &rewriter.b;
    const Changes *changes = changes_in(arena, method, mutants);
    bool *is_placed = NEW_ARRAY(arena, bool, old->label_count);
    b->code->max_stack = old->max_stack + (how == REWRITE_APPLIED ? 1 : ADDED_STACK);
    put_any_step(&rewriter);
    for (int i = 0; i < old->insns.count; i++) {
        const Insn *insn = &old->insns.at[i];
        if (insn->op == OP_LABEL)
            is_placed[insn->label] = true;
        if (insn->op == OP_NEW)
            put_label(b, rewriter.labels[i] = new_label(b));
        if (jumps_back(insn, is_placed))
            put_any_step(&rewriter);
        if (how == REWRITE_COUNTED)
            EACH (change, changes[i])
                put_probe(b, RT_EVENTS_REACHES, *change);
        if (!changes[i].count)
            put_copy(b, insn);
        else if (how == REWRITE_APPLIED)
            changes[i].at[0]->kind->put_changed(b, &(Spot){method, insn, NULL});
        else
            put_optional(&rewriter, i, &changes[i]);
    }
    return b->code;
}

static bool has_mutant(const Member *method, const Mutants *mutants) {
    EACH (mutant, *mutants)
        if (mutant->method == method)
            return true;
    return false;
}

void class_rewrite(Class *class, const Mutants *mutants, Rewrite how) {
    EACH (method, class->methods)
        if (method->code && (how >= REWRITE_COUNTED || has_mutant(method, mutants)))
            method->code = rewritten(class, method, mutants, how);
}
