// Cuts a method's code into basic blocks and links them.
#include "flow/graph.h"

#include <string.h>

#include "ir/stream.h"

enum { STARTS_BLOCK = 1, IS_TARGET = 2 };

typedef struct {
    Graph *graph;
    const Code *code;
    int *label_real; // for each label, the next real instruction, or the length of the code
    char *roles;     // for each real instruction
    int *block_at;   // for each instruction that starts a block, and for the end of the code
} Builder;

int *new_unset_ints(Arena *arena, int count) {
    return memset(NEW_ARRAY(arena, int, count), -1, sizeof(int) * (size_t)count);
}

static void find_labels(Builder *builder) {
    Graph *graph = builder->graph;
    const Code *code = builder->code;
    graph->label_index = new_unset_ints(graph->arena, code->label_count);
    builder->label_real = new_unset_ints(graph->arena, code->label_count);
    int real = code->insns.count;
    for (int i = code->insns.count - 1; i >= 0; i--) {
        const Insn *insn = &graph->insns[i];
        if (insn_is_real(insn)) {
            real = i;
        } else if (insn->op == OP_LABEL) {
            if (graph->label_index[insn->label] >= 0)
                die_at(graph->class, graph->method, insn, "this label is placed twice");
            graph->label_index[insn->label] = i;
            builder->label_real[insn->label] = real;
        }
    }
}

// `user` is NULL for a handler.
static void cut_at(Builder *builder, Label label, const Insn *user, int role) {
    const Graph *graph = builder->graph;
    int real = builder->label_real[label];
    if (real < 0)
        die_at(graph->class, graph->method, user, "a label is used but never placed");
    if (role == IS_TARGET && real == builder->code->insns.count)
        die_at(graph->class, graph->method, user, "no instruction follows the label that control passes to");
    builder->roles[real] = (char)(builder->roles[real] | STARTS_BLOCK | role);
}

static void find_cuts(Builder *builder) {
    Graph *graph = builder->graph;
    EACH (insn, builder->code->insns) {
        const OpcodeInfo *info = &opcodes[insn->op];
        if (info->form == FORM_LABEL) {
            cut_at(builder, insn->label, insn, IS_TARGET);
        } else if (info->form == FORM_SWITCH) {
            cut_at(builder, insn->table->otherwise, insn, IS_TARGET);
            EACH (choice, insn->table->cases)
                cut_at(builder, choice->target, insn, IS_TARGET);
        }
        graph->has_subroutines |= info->family == FAMILY_SUBROUTINE;
        graph->has_monitors |= insn->op == OP_MONITORENTER || insn->op == OP_MONITOREXIT;
    }
    EACH (handler, builder->code->handlers) {
        cut_at(builder, handler->from, NULL, STARTS_BLOCK);
        cut_at(builder, handler->to, NULL, STARTS_BLOCK);
        cut_at(builder, handler->target, NULL, IS_TARGET);
    }
}

static void make_blocks(Builder *builder) {
    Graph *graph = builder->graph;
    Block *block = NULL;
    int count = builder->code->insns.count;
    for (int i = 0; i < count; i++) {
        if (!insn_is_real(&graph->insns[i]))
            continue;
        if (!block || builder->roles[i] || opcodes[graph->insns[block->last].op].flow != FLOW_NEXT) {
            int start = block ? block->last + 1 : 0;
            builder->block_at[i] = graph->blocks.count;
            block = PUSH(graph->arena, graph->blocks);
            *block = (Block){.start = start, .first = i, .is_target = builder->roles[i] & IS_TARGET};
        }
        block->last = i;
    }
    if (!block)
        die_at(graph->class, graph->method, NULL, "the code has no instruction");
    builder->block_at[count] = graph->blocks.count;
}

static int block_of(const Builder *builder, Label label) {
    return builder->block_at[builder->label_real[label]];
}

static void link_jumps(const Builder *builder, int index) {
    Graph *graph = builder->graph;
    Block *block = &graph->blocks.at[index];
    const Insn *last = &graph->insns[block->last];
    const OpcodeInfo *info = &opcodes[last->op];
    if (info->form == FORM_LABEL)
        *PUSH(graph->arena, block->next) = block_of(builder, last->label);
    if (info->form == FORM_SWITCH) {
        EACH (choice, last->table->cases)
            *PUSH(graph->arena, block->next) = block_of(builder, choice->target);
        *PUSH(graph->arena, block->next) = block_of(builder, last->table->otherwise);
    }
    bool goes_on = info->flow == FLOW_NEXT || info->flow == FLOW_BRANCH || info->flow == FLOW_JSR;
    if (goes_on && index + 1 < graph->blocks.count)
        *PUSH(graph->arena, block->next) = index + 1;
}

static void link_handler(const Builder *builder, const Handler *handler) {
    Graph *graph = builder->graph;
    int target = block_of(builder, handler->target);
    bool catches_all = !handler->catches || !strcmp(handler->catches, "java/lang/Throwable");
    graph->blocks.at[target].is_handler = true;
    for (int i = block_of(builder, handler->from); i < block_of(builder, handler->to); i++) {
        Block *block = &graph->blocks.at[i];
        *PUSH(graph->arena, block->handlers) = target;
        if (catches_all && !block->catch_all)
            block->catch_all = block->handlers.count;
    }
}

Graph *graph_build(Arena *arena, const Class *class, const Member *method) {
    const Code *code = method->code;
    Graph *graph = NEW(arena, Graph);
    *graph = (Graph){.arena = arena, .class = class, .method = method, .insns = code->insns.at};
    Builder builder = {.graph = graph,
                       .code = code,
                       .roles = NEW_ARRAY(arena, char, code->insns.count + 1),
                       .block_at = NEW_ARRAY(arena, int, code->insns.count + 1)};
    find_labels(&builder);
    find_cuts(&builder);
    make_blocks(&builder);
    for (int i = 0; i < graph->blocks.count; i++)
        link_jumps(&builder, i);
    EACH (handler, code->handlers)
        link_handler(&builder, handler);
    return graph;
}
