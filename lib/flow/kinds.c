// Runs the code on kinds instead of values, to a fixpoint, as the verifier of JVMS 4.10.2 does on types.
#include "flow/kinds.h"

#include <string.h>

#include "flow/effects.h"
#include "ir/descriptor.h"
#include "ir/stream.h"

#define FAIL(graph, index, ...) die_at((graph)->class, (graph)->method, &(graph)->insns[index], __VA_ARGS__)

static const char *kind_name(char kind) {
    static const char *const names[] = {
        [0] = "nothing usable", ['I'] = "an int",           ['J'] = "a long",
        ['F'] = "a float",      ['D'] = "a double",         ['A'] = "a reference",
        ['N'] = "a new object", ['R'] = "a return address", ['T'] = "the unconstructed `this`"};
    return names[(int)kind];
}

static bool is_unconstructed(char kind) {
    return kind == 'N' || kind == 'T';
}

static bool same_value(Value a, Value b) {
    return a.kind == b.kind && a.made_at == b.made_at;
}

Machine machine_new(const Graph *graph) {
    const Code *code = graph->method->code;
    // Two spare items let an instruction run before its overflow is found.
    return (Machine){.stack = NEW_ARRAY(graph->arena, Value, code->max_stack + 2),
                     .locals = NEW_ARRAY(graph->arena, Value, code->max_locals)};
}

void machine_load(const Graph *graph, Machine *machine, const Machine *from) {
    memcpy(machine->stack, from->stack, sizeof(Value) * (size_t)from->depth);
    memcpy(machine->locals, from->locals, sizeof(Value) * (size_t)graph->method->code->max_locals);
    machine->depth = from->depth;
    machine->before_super = from->before_super;
}

static Value *local_at(const Graph *graph, const Machine *machine, int index, char kind) {
    int slot = graph->insns[index].number;
    if (slot < 0 || slot + kind_width(kind) > graph->method->code->max_locals)
        FAIL(graph, index, "local %d is beyond the method's %d slots", slot, graph->method->code->max_locals);
    return &machine->locals[slot];
}

static Value read_local(const Graph *graph, const Machine *machine, int index, char kind) {
    Value value = *local_at(graph, machine, index, kind);
    if (value.kind == kind || (kind == 'A' && is_unconstructed(value.kind)))
        return value;
    // What a subroutine stores is not followed back to its caller.
    if (graph->has_subroutines && kind != 'R')
        return (Value){.kind = kind};
    FAIL(graph, index, "%s needs %s in local %d, which holds %s", opcodes[graph->insns[index].op].mnemonic,
         kind_name(kind), graph->insns[index].number, kind_name(value.kind));
}

static void write_local(const Graph *graph, Machine *machine, int index, Value value) {
    Value *local = local_at(graph, machine, index, value.kind);
    if (local > machine->locals && kind_width(local[-1].kind) == 2)
        local[-1] = (Value){0};
    local[0] = value;
    if (kind_width(value.kind) == 2)
        local[1] = (Value){0};
}

static void pop_operands(const Graph *graph, Machine *machine, int index) {
    const Insn *insn = &graph->insns[index];
    const char *mnemonic = opcodes[insn->op].mnemonic;
    char wanted[MAX_OPERANDS];
    int count = effect_operands(insn, wanted);
    if (count < 0 || count > MAX_OPERANDS)
        FAIL(graph, index, "%s cannot take %d values", mnemonic, count);
    if (count > machine->depth)
        FAIL(graph, index, "%s takes %d values, but the stack holds %d", mnemonic, count, machine->depth);
    machine->depth -= count;
    for (int i = 0; i < count; i++) {
        char kind = machine->stack[machine->depth + i].kind;
        bool passes_as_reference = is_unconstructed(kind) || (kind == 'R' && insn->op == OP_ASTORE);
        if (kind != wanted[i] && !(wanted[i] == 'A' && passes_as_reference))
            FAIL(graph, index, "%s needs %s, but the stack holds %s", mnemonic, kind_name(wanted[i]),
                 kind_name(kind));
    }
}

static void check_room(const Graph *graph, const Machine *machine, int index) {
    int max_stack = graph->method->code->max_stack;
    if (2 * machine->depth <= max_stack)
        return;
    int words = 0;
    for (int i = 0; i < machine->depth; i++)
        words += kind_width(machine->stack[i].kind);
    if (words > max_stack)
        FAIL(graph, index, "the stack grows to %d words, beyond the method's %d", words, max_stack);
}

static bool replace_values(Value *values, int count, Value old) {
    bool any = false;
    for (int i = 0; i < count; i++)
        if (same_value(values[i], old)) {
            values[i] = (Value){.kind = 'A'};
            any = true;
        }
    return any;
}

static int construct(const Graph *graph, Machine *machine, int index, Value object) {
    if (!is_unconstructed(object.kind))
        FAIL(graph, index, "the constructor's object is already constructed");
    if (object.kind == 'T')
        machine->before_super = false;
    replace_values(machine->stack, machine->depth, object);
    bool in_locals = replace_values(machine->locals, graph->method->code->max_locals, object);
    return in_locals ? CHANGED_STACK | CHANGED_LOCALS : CHANGED_STACK;
}

static int shuffle(const Kinds *kinds, Machine *machine, int index) {
    const Graph *graph = kinds->graph;
    Opcode written = graph->insns[index].op, op = effect_shuffle(written, machine->stack, machine->depth);
    if (op == OP_NOP)
        FAIL(graph, index, "%s does not fit the values on the stack", opcodes[written].mnemonic);
    kinds->shuffle[index] = (uint8_t)op;
    machine->depth = shuffle_apply(op, machine->stack, machine->depth, sizeof(Value));
    check_room(graph, machine, index);
    return CHANGED_STACK;
}

int machine_step(const Kinds *kinds, Machine *machine, int index) {
    const Graph *graph = kinds->graph;
    const Insn *insn = &graph->insns[index];
    Family family = opcodes[insn->op].family;
    if (family == FAMILY_SHUFFLE)
        return shuffle(kinds, machine, index);
    pop_operands(graph, machine, index);
    Value *operand = &machine->stack[machine->depth];
    if (family == FAMILY_STORE) {
        write_local(graph, machine, index, *operand);
        return CHANGED_LOCALS;
    }
    if (insn->op == OP_INVOKESPECIAL && !strcmp(insn->member->name, "<init>"))
        return construct(graph, machine, index, *operand);
    if (insn->op == OP_IINC || insn->op == OP_RET)
        read_local(graph, machine, index, insn->op == OP_RET ? 'R' : 'I');
    Value result = {.kind = flow_pushes(insn)};
    if (result.kind == 'V')
        return 0;
    if (family == FAMILY_LOAD)
        result = read_local(graph, machine, index, result.kind);
    else if (insn->op == OP_NEW)
        result = (Value){.kind = 'N', .made_at = index};
    machine->stack[machine->depth++] = result;
    check_room(graph, machine, index);
    return CHANGED_STACK;
}

typedef struct {
    Kinds *kinds;
    const Graph *graph;
    bool *pending;     // for each block
    int first_pending; // none is pending before this
    Machine *returned; // for each block that starts a subroutine, the state at its `ret`
    Machine machine;
} Solver;

static void schedule(Solver *solver, int block) {
    solver->pending[block] = true;
    if (block < solver->first_pending)
        solver->first_pending = block;
}

static Machine copy_of(const Graph *graph, const Machine *from) {
    Machine copy = {.stack = NEW_ARRAY(graph->arena, Value, from->depth),
                    .locals = NEW_ARRAY(graph->arena, Value, graph->method->code->max_locals)};
    machine_load(graph, &copy, from);
    return copy;
}

static void flow_into(Solver *solver, int block, const Machine *from) {
    const Graph *graph = solver->graph;
    Machine *entry = &solver->kinds->entry[block];
    if (!entry->locals) {
        *entry = copy_of(graph, from);
        schedule(solver, block);
        return;
    }
    int first = graph->blocks.at[block].first;
    if (entry->depth != from->depth)
        FAIL(graph, first, "paths meet here with %d and with %d values on the stack", entry->depth,
             from->depth);
    for (int i = 0; i < from->depth; i++)
        if (!same_value(entry->stack[i], from->stack[i]))
            FAIL(graph, first, "paths meet here with %s and with %s on the stack",
                 kind_name(entry->stack[i].kind), kind_name(from->stack[i].kind));
    for (int slot = 0; slot < graph->method->code->max_locals; slot++)
        if (entry->locals[slot].kind && !same_value(entry->locals[slot], from->locals[slot])) {
            entry->locals[slot] = (Value){0};
            schedule(solver, block);
        }
    if (from->before_super && !entry->before_super) {
        entry->before_super = true;
        schedule(solver, block);
    }
}

static void flow_into_handlers(Solver *solver, const Block *block) {
    Value exception = {.kind = 'A'};
    Machine thrown = solver->machine;
    thrown.stack = &exception;
    thrown.depth = 1;
    EACH (handler, block->handlers) {
        check_room(solver->graph, &thrown, solver->graph->blocks.at[*handler].first);
        flow_into(solver, *handler, &thrown);
    }
}

// A return address carries its subroutine's block. The caller goes on with its own locals and the
// subroutine's stack, once that is seen to return.
static void call_subroutine(Solver *solver, const Block *block) {
    int subroutine = block->next.at[0];
    solver->machine.stack[solver->machine.depth - 1].made_at = subroutine;
    flow_into(solver, subroutine, &solver->machine);
    Machine back = solver->returned[subroutine];
    if (!back.locals)
        return;
    if (block->next.count < 2)
        FAIL(solver->graph, block->last, "control runs off the end of the code");
    back.locals = solver->machine.locals;
    flow_into(solver, block->next.at[1], &back);
}

static void leave_subroutine(Solver *solver, const Insn *ret) {
    const Graph *graph = solver->graph;
    int subroutine = solver->machine.locals[ret->number].made_at;
    if (solver->returned[subroutine].locals)
        return;
    solver->returned[subroutine] = copy_of(graph, &solver->machine);
    for (int i = 0; i < graph->blocks.count; i++)
        if (kinds_reach(solver->kinds, i) && graph->insns[graph->blocks.at[i].last].op == OP_JSR)
            schedule(solver, i);
}

static void run_block(Solver *solver, int index) {
    const Graph *graph = solver->graph;
    const Block *block = &graph->blocks.at[index];
    machine_load(graph, &solver->machine, &solver->kinds->entry[index]);
    int changes = CHANGED_LOCALS;
    for (int i = block->first; i <= block->last; i++) {
        if (!insn_is_real(&graph->insns[i]))
            continue;
        if (changes & CHANGED_LOCALS)
            flow_into_handlers(solver, block);
        changes = machine_step(solver->kinds, &solver->machine, i);
    }
    const Insn *last = &graph->insns[block->last];
    ControlFlow flow = opcodes[last->op].flow;
    if (flow == FLOW_JSR)
        call_subroutine(solver, block);
    else if (flow == FLOW_RET)
        leave_subroutine(solver, last);
    else if ((flow == FLOW_NEXT || flow == FLOW_BRANCH) && index + 1 == graph->blocks.count)
        FAIL(graph, block->last, "control runs off the end of the code");
    else
        EACH (next, block->next)
            flow_into(solver, *next, &solver->machine);
}

static int add_parameter(const Graph *graph, Machine *machine, int slot, char kind) {
    int max_locals = graph->method->code->max_locals;
    if (slot + kind_width(kind) > max_locals)
        die_at(graph->class, graph->method, NULL, "the parameters need more than %d local slots", max_locals);
    machine->locals[slot].kind = kind;
    return slot + kind_width(kind);
}

static void set_parameters(const Graph *graph, Machine *machine) {
    const Member *method = graph->method;
    int slot = 0;
    if (!(method->access & ACC_STATIC) && strcmp(method->name, "<clinit>") != 0) {
        machine->before_super =
            !strcmp(method->name, "<init>") && strcmp(graph->class->name, "java/lang/Object") != 0;
        slot = add_parameter(graph, machine, slot, machine->before_super ? 'T' : 'A');
    }
    EACH_PARAMETER (type, method->descriptor)
        slot = add_parameter(graph, machine, slot, descriptor_kind(type));
}

Kinds *kinds_infer(const Graph *graph) {
    Arena *arena = graph->arena;
    int count = graph->blocks.count;
    Kinds *kinds = NEW(arena, Kinds);
    *kinds = (Kinds){.graph = graph,
                     .entry = NEW_ARRAY(arena, Machine, count),
                     .shuffle = NEW_ARRAY(arena, uint8_t, graph->method->code->insns.count)};
    Solver solver = {.kinds = kinds,
                     .graph = graph,
                     .pending = NEW_ARRAY(arena, bool, count),
                     .returned = NEW_ARRAY(arena, Machine, graph->has_subroutines ? count : 0),
                     .machine = machine_new(graph)};
    set_parameters(graph, &solver.machine);
    flow_into(&solver, 0, &solver.machine);
    while (solver.first_pending < count) {
        int block = solver.first_pending++;
        if (solver.pending[block]) {
            solver.pending[block] = false;
            run_block(&solver, block);
        }
    }
    return kinds;
}
