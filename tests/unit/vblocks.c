// Runs random methods, irreducible ones too, the way the lifted copy does, and checks what the analyses
// promise of such a run: the order of VBlocks, dead locals, @plain, and the guarantee of optimal sharing.
#include <string.h>

#include "align/judge.h"
#include "flow/flow.h"
#include "liftbits/plain.h"
#include "sharing.h"

enum { METHODS = 15000, LOCALS = 4, MAX_BLOCKS = 9, MAX_HEADS = 40, MAX_STEPS = 1500, POISON = -999 };

// `choose` gives another number in each configuration; `risk` throws in some.
static MemberRef choose = {"T", "choose", "()I", false}, risk = {"T", "risk", "()V", false};
static BDD sets[EVERYONE + 1];
static long guaranteed_with_loops, plain_loads_in_loops, suboptimal;

static void add(Arena *arena, Code *code, Insn insn) {
    *PUSH(arena, code->insns) = insn;
}

static void add_value(Arena *arena, Code *code) {
    int choice = below(6);
    if (choice == 0)
        add(arena, code, (Insn){.op = OP_INVOKESTATIC, .member = &choose});
    else
        add(arena, code, (Insn){.op = choice < 3 ? OP_BIPUSH : OP_ILOAD, .number = below(LOCALS)});
}

static void add_statement(Arena *arena, Code *code) {
    int choice = below(4);
    if (choice == 0) {
        add(arena, code, (Insn){.op = OP_INVOKESTATIC, .member = &risk});
    } else if (choice == 1) {
        add(arena, code, (Insn){.op = OP_IINC, .number = below(LOCALS), .amount = 1});
    } else {
        add_value(arena, code);
        add(arena, code, (Insn){.op = OP_ISTORE, .number = below(LOCALS)});
    }
}

static void add_jump(Arena *arena, Code *code, int blocks) {
    int choice = below(10);
    if (choice < 4)
        add(arena, code, (Insn){.op = OP_INVOKESTATIC, .member = &choose});
    else if (choice < 7)
        add_value(arena, code);
    if (choice == 0) {
        Switch *table = NEW(arena, Switch);
        for (int key = 0; key < 2; key++)
            *PUSH(arena, table->cases) = (SwitchCase){key, 1 + below(blocks)};
        table->otherwise = 1 + below(blocks);
        add(arena, code, (Insn){.op = OP_TABLESWITCH, .table = table});
    } else if (choice < 8) {
        add(arena, code, (Insn){.op = choice < 7 ? OP_IFEQ : OP_GOTO, .label = 1 + below(blocks)});
    }
}

static Code *random_code(Arena *arena) {
    int blocks = 2 + below(MAX_BLOCKS - 1), handlers = below(3);
    Code *code = NEW(arena, Code);
    *code = (Code){.max_stack = 1, .max_locals = LOCALS, .label_count = blocks + 1 + handlers};
    for (int slot = 0; slot < LOCALS; slot++) {
        add(arena, code, (Insn){.op = OP_BIPUSH, .number = slot});
        add(arena, code, (Insn){.op = OP_ISTORE, .number = slot});
    }
    for (int label = 1; label <= blocks; label++) {
        add(arena, code, (Insn){.op = OP_LABEL, .label = label});
        for (int left = below(4); left > 0; left--)
            add_statement(arena, code);
        if (label < blocks)
            add_jump(arena, code, blocks);
    }
    add(arena, code, (Insn){.op = OP_RETURN});
    for (int label = blocks + 1; label < code->label_count; label++) {
        int from = 1 + below(blocks - 1);
        *PUSH(arena, code->handlers) = (Handler){from, from + 1 + below(blocks - from), label, NULL};
        add(arena, code, (Insn){.op = OP_LABEL, .label = label});
        add(arena, code, (Insn){.op = OP_POP});
        add(arena, code, (Insn){.op = OP_GOTO, .label = 1 + below(blocks)});
    }
    return code;
}

// Slot LOCALS is the stack. Every configuration has its own values, and a path knows which are conditional.
typedef struct {
    int members;
    bool conditional[LOCALS + 1];
} Path;

typedef struct {
    Arena *arena;
    const Code *code;
    const Flow *flow;
    int values[CONFIGURATIONS][LOCALS + 1];
    int head_at[MAX_HEADS], head_count, current, loop_depth[MAX_HEADS];
    Path parked[MAX_HEADS], waiting[MAX_HEADS]; // the latter for the next iteration
    Steps trace;
    int steps_left;
} Run;

static int first_member(int members) {
    return __builtin_ctz((unsigned)members);
}

static int loop_last(const Run *run, int number) {
    return run->code->insns.at[run->head_at[number]].vblock.loop_last;
}

// A jump back waits for the end of the iteration; a throw does not.
static void park(Run *run, Path path, int index) {
    if (!path.members)
        return;
    while (run->code->insns.at[index].op == OP_LABEL)
        index++;
    CHECK(run->code->insns.at[index].op == OP_VBLOCK);
    int number = run->code->insns.at[index].vblock.number;
    CHECK(number > run->current || run->current <= loop_last(run, number));
    bool thrown = run->flow->before[index].depth > 0;
    Path *there = thrown || number > run->current ? &run->parked[number] : &run->waiting[number];
    for (int slot = 0; slot < LOCALS; slot++)
        there->conditional[slot] |=
            path.conditional[slot] || (there->members && run->values[first_member(there->members)][slot] !=
                                                             run->values[first_member(path.members)][slot]);
    CHECK(!(there->members & path.members));
    there->members |= path.members;
}

static void copy_value(Run *run, Path *path, int to, int from, const Insn *insn) {
    CHECK(!(insn->marks & MARK_PLAIN && path->conditional[from]));
    path->conditional[to] = path->conditional[from];
    for (int c = 0; c < CONFIGURATIONS; c++)
        if (path->members >> c & 1) {
            CHECK(run->values[c][from] != POISON);
            run->values[c][to] = (run->values[c][from] + (insn->op == OP_IINC)) % 5;
        }
}

static void set_value(Run *run, const Path *path, int slot, int value, int spread) {
    for (int c = 0; c < CONFIGURATIONS; c++)
        if (path->members >> c & 1)
            run->values[c][slot] = value + below(spread);
}

static void throw_some(Run *run, Path *path, int index) {
    const int *at = run->flow->label_index;
    EACH (handler, run->code->handlers)
        if (at[handler->from] < index && index < at[handler->to]) {
            Path thrown = *path;
            thrown.members &= few_configurations();
            path->members &= ~thrown.members;
            park(run, thrown, at[handler->target]);
            return;
        }
}

static int target_in(const Run *run, int index, int configuration) {
    const Insn *insn = &run->code->insns.at[index];
    int value = run->values[configuration][LOCALS];
    if (insn->op == OP_IFEQ)
        return value ? index + 1 : run->flow->label_index[insn->label];
    return run->flow->label_index[value < 2 ? insn->table->cases.at[value].target : insn->table->otherwise];
}

// Gives the next instruction.
static int execute(Run *run, Path *path, int index) {
    const Insn *insn = &run->code->insns.at[index];
    switch (insn->op) {
    case OP_VBLOCK:
        park(run, *path, index);
        path->members = 0;
        break;
    case OP_WITHIN:
        CHECK(insn->number == run->current);
        break;
    case OP_ILOAD:
        plain_loads_in_loops += insn->marks & MARK_PLAIN && run->loop_depth[run->current];
        copy_value(run, path, LOCALS, insn->number, insn);
        break;
    case OP_ISTORE:
    case OP_IINC:
        copy_value(run, path, insn->number, insn->op == OP_IINC ? insn->number : LOCALS, insn);
        break;
    case OP_BIPUSH:
    case OP_INVOKESTATIC:
        path->conditional[LOCALS] = insn->op != OP_BIPUSH;
        if (insn->op == OP_BIPUSH)
            set_value(run, path, LOCALS, insn->number, 1);
        else if (insn->member == &choose)
            set_value(run, path, LOCALS, 0, 3);
        else
            throw_some(run, path, index);
        break;
    case OP_GOTO:
        return run->flow->label_index[insn->label];
    case OP_IFEQ:
    case OP_TABLESWITCH:
        copy_value(run, path, LOCALS, LOCALS, insn);
        if (insn->marks & MARK_PLAIN)
            return target_in(run, index, first_member(path->members));
        for (int c = 0; c < CONFIGURATIONS; c++) {
            Path one = *path;
            one.members &= 1 << c;
            if (one.members)
                park(run, one, target_in(run, index, c));
        }
        path->members = 0;
        break;
    case OP_RETURN:
        path->members = 0;
        break;
    default:
        break;
    }
    return index + 1;
}

static void run_vblock(Run *run) {
    Path path = run->parked[run->current];
    run->parked[run->current] = (Path){0};
    if (path.members)
        *PUSH(run->arena, run->trace) = (Step){run->current, sets[path.members]};
    for (int index = run->head_at[run->current] + 1; path.members && --run->steps_left > 0;) {
        CHECK(run->flow->before[index].reached);
        for (int slot = 0; slot < LOCALS; slot++)
            if (!run->flow->before[index].locals[slot].kind)
                set_value(run, &path, slot, POISON, 1);
        index = execute(run, &path, index);
    }
}

// A handler further up goes first. Then the innermost loop that ends here with paths waiting goes round
// again.
static int next_vblock(Run *run) {
    for (int head = 0; head <= run->current; head++)
        if (run->parked[head].members)
            return head;
    for (int head = run->current; head >= 0; head--)
        if (loop_last(run, head) == run->current && run->waiting[head].members) {
            run->parked[head] = run->waiting[head];
            run->waiting[head] = (Path){0};
            return head;
        }
    return run->current + 1;
}

static void find_heads(Run *run) {
    memset(run->head_at, -1, sizeof run->head_at);
    EACH (insn, run->code->insns)
        if (insn->op == OP_VBLOCK) {
            CHECK(run->head_at[insn->vblock.number] < 0);
            run->head_at[insn->vblock.number] = (int)(insn - run->code->insns.at);
            run->head_count++;
        }
    CHECK(run->head_at[0] == 0);
    for (int head = 0; head < run->head_count; head++) {
        CHECK(run->head_at[head] >= 0);
        for (int inner = head; inner <= loop_last(run, head); inner++) {
            CHECK(loop_last(run, inner) <= loop_last(run, head));
            run->loop_depth[inner]++;
        }
    }
}

static void check_method(Arena *arena) {
    Class class = {.arena = arena, .name = "T"};
    Member method = {.access = ACC_STATIC, .name = "m", .descriptor = "()V", .code = random_code(arena)};
    flow_mark_vblocks(arena, &class, &method);
    if (seed % 4)
        plain_mark(arena, &class, &method);
    Run run = {.arena = arena,
               .code = method.code,
               .flow = flow_analyse(arena, &class, &method),
               .parked = {{.members = EVERYONE}},
               .steps_left = MAX_STEPS};
    find_heads(&run);
    for (; run.current < run.head_count && run.steps_left > 0; run.current = next_vblock(&run))
        run_vblock(&run);
    bool guaranteed = flow_is_guaranteed_optimal(arena, &class, &method);
    if (run.steps_left <= 0 || (!guaranteed && run.trace.count > 12))
        return;
    Judgement judgement = judge_call(arena, run.trace, 1);
    CHECK(!guaranteed || judgement.verdict == VERDICT_OPTIMAL);
    guaranteed_with_loops += guaranteed && run.trace.count > run.head_count;
    suboptimal += judgement.verdict == VERDICT_SUBOPTIMAL;
    steps_release(&judgement.shorter);
}

int main(void) {
    Arena space = {0};
    open_small_space(&space, sets);
    for (seed = 1; seed <= METHODS; seed++) {
        Arena arena = {0};
        srandom(seed);
        check_method(&arena);
        arena_free(&arena);
    }
    // The methods must have put each promise to the test.
    CHECK(guaranteed_with_loops > 100 && plain_loads_in_loops > 1000 && suboptimal > 10);
    space_close();
    arena_free(&space);
    return 0;
}
