// Writes the light body of a large method: a further copy of its code, without guards at fields and elements.
#include <string.h>

#include "emit/code/names.h"
#include "emit/plain/guarder.h"
#include "ir/frames.h"

typedef struct {
    int own;      // labels below this are the original code's
    Label offset; // their copies start here
} Renaming;

void put_places(Guarder *g) {
    put_string(&g->b, g->plan->places);
    put_int(&g->b, name_key(g->plan->places));
}

static Label renamed(Renaming r, Label label) {
    return label < r.own ? label + r.offset : label;
}

static void rename_in(Arena *arena, Renaming r, Insn *insn) {
    if (insn->op == OP_LABEL || opcodes[insn->op].form == FORM_LABEL)
        insn->label = renamed(r, insn->label);
    if (opcodes[insn->op].form != FORM_SWITCH)
        return;
    const Switch *original = insn->table;
    insn->table = NEW(arena, Switch);
    insn->table->otherwise = renamed(r, original->otherwise);
    EACH (item, original->cases)
        *PUSH(arena, insn->table->cases) = (SwitchCase){item->key, renamed(r, item->target)};
}

// The JVM looks a local's name up if it turns out to be null.
static void copy_local_names(Guarder *g, Renaming r) {

    EACH (attribute, g->plan->method->code->attributes) {
        if ((*attribute)->kind != local_names_attribute)
            continue;
        EACH (row, (*attribute)->rows) {
            Atom *atoms =
                memcpy(NEW_ARRAY(g->b.arena, Atom, LOCAL_ATOMS), row->at, sizeof *atoms * LOCAL_ATOMS);
            atoms[LOCAL_FROM].number += r.offset;
            atoms[LOCAL_TO].number += r.offset;
            add_local_name(g, atoms);
        }
    }
}

void put_light_body(Guarder *g) {
    Builder *b = &g->b;
    const Code *code = g->plan->method->code;
    Label guarded = new_label(b);
    put_places(g);
    put_runtime(b, RT_QUIET_HOLDS);
    put_jump(b, OP_IFEQ, guarded);

    Renaming r = {code->label_count, b->code->label_count};
    b->code->label_count += code->label_count;
    Label *label_of_new = g->stubs.label_of_new;
    g->stubs.label_of_new = NEW_ARRAY(b->arena, Label, code->insns.count + 1);
    for (int i = 0; i < code->insns.count; i++)
        if (code->insns.at[i].op == OP_NEW)
            g->stubs.label_of_new[i] = new_label(b);
    int first = b->code->insns.count;
    g->is_light = true;
    put_body(g, 0, 0);
    g->is_light = false;
    g->stubs.label_of_new = label_of_new;
    for (int i = first; i < b->code->insns.count; i++)
        rename_in(b->arena, r, &b->code->insns.at[i]);
    EACH (handler, code->handlers)
        *PUSH(b->arena, b->code->handlers) = (Handler){renamed(r, handler->from), renamed(r, handler->to),
                                                       renamed(r, handler->target), handler->catches};
    copy_local_names(g, r);

    Frame start = {.locals = frame_entry_locals(b->arena, g->plan->class, g->plan->method)};
    put_label(b, guarded);
    put(b, OP_FRAME)->frame = guarded_frame(g, &start);
    // Keeps this frame apart from one at the first instruction.
    put(b, OP_NOP);
}
