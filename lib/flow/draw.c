// Draws a method's VBlocks for Graphviz: a box for each, in order, listing its instructions.
#include "flow/vblocks.h"

// For a quoted string. Names are modified UTF-8, so only ASCII is passed on.
static void put_escaped(const char *text, FILE *out) {
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            fputc('\\', out);
        fputc(*text >= ' ' && *text <= '~' ? *text : '?', out);
    }
}

static void draw_insn(const Insn *insn, FILE *out) {
    OperandForm form = opcodes[insn->op].form;
    fprintf(out, "%c %s ", insn->marks & MARK_PLAIN ? ' ' : '*', opcodes[insn->op].mnemonic);
    if (form == FORM_BYTE || form == FORM_SHORT || form == FORM_LOCAL || form == FORM_INCREMENT)
        fprintf(out, "%d", insn->number);
    else if (form == FORM_FIELD || form == FORM_METHOD)
        put_escaped(insn->member->name, out);
    else if (form == FORM_CLASS)
        put_escaped(insn->class_name, out);
    fputs("\\l", out);
}

static void draw_box(const VBlocks *vblocks, int number, FILE *out) {
    const Graph *graph = vblocks->kinds->graph;
    const VBlock *vblock = &vblocks->all.at[number];
    fprintf(out, "  v%d [label=\"VBlock %d", number, number);
    if (vblock->loop_last >= 0)
        fprintf(out, ", loop to %d", vblock->loop_last);
    fputs("\\n", out);
    for (int i = 0; i < graph->blocks.count; i++) {
        const Block *block = &graph->blocks.at[i];
        for (int at = block->first; vblocks->owner[i] == number && at <= block->last; at++)
            if (insn_is_real(&graph->insns[at]))
                draw_insn(&graph->insns[at], out);
    }
    fputs(vblock->leaves ? "\", peripheries=2];\n" : "\"];\n", out);
    EACH (next, vblock->next) {
        bool by_exception = graph->blocks.at[vblocks->all.at[*next].head].is_handler;
        fprintf(out, "  v%d -> v%d [style=%s%s];\n", number, *next, by_exception ? "dashed" : "solid",
                *next <= number ? ", constraint=false" : "");
    }
}

void vblocks_draw(const VBlocks *vblocks, FILE *out) {
    const Graph *graph = vblocks->kinds->graph;
    fputs("digraph {\n  label=\"", out);
    put_escaped(arena_printf(graph->arena, "%s.%s%s", graph->class->name, graph->method->name,
                             graph->method->descriptor),
                out);
    fprintf(out, "\\noptimal sharing %s; * marks a lift bit\";\n",
            vblocks->guaranteed ? "guaranteed" : "unproven");
    fputs("  node [shape=box, fontname=monospace];\n", out);
    for (int number = 0; number < vblocks->all.count; number++)
        draw_box(vblocks, number, out);
    fputs("}\n", out);
}
