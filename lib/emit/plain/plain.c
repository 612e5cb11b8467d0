// The plain copy: the original code with guards, then the second copies of sides, the ways into loops, and
// stubs.
#include "emit/plain/plain.h"

#include "emit/plain/guarder.h"
#include "emit/plain/loading.h"
#include "emit/plain/options.h"
#include "emit/plain/reentry.h"

enum { GUARD_STACK = 7, MOST_INLINED_GUARDS = 200, FIRST_VERSION_WITH_FRAMES = 50 };

void put_body(Guarder *g, int forks, Label first_fork) {
    const Code *code = g->plan->method->code;
    bool *opens_handler = NEW_ARRAY(g->b.arena, bool, code->insns.count + 1);
    EACH (handler, code->handlers) {
        int first = plan_target(g->plan, handler->target);
        // A call outside any handler, with a monitor held, would keep the JIT from the method.
        opens_handler[first] |= handler->catches || !g->plan->flow->before[first].monitor_count;
    }
    for (g->index = 0; g->index < code->insns.count; g->index++) {
        g->insn = &code->insns.at[g->index];
        g->state = &g->plan->flow->before[g->index];
        if (opens_handler[g->index] && g->state->reached) {
            put(&g->b, OP_DUP);
            put_load(&g->b, 'I', g->level_slot);
            put_runtime(&g->b, RT_PLAIN_CAUGHT);
        }
        if (g->insn->op == OP_FRAME) {
            put(&g->b, OP_FRAME)->frame = guarded_frame(g, g->insn->frame);
        } else if (plan_is_live(g->plan, g->index)) {
            if (g->stubs.loop_slot >= 0 && !g->is_light)
                put_loop_guards(&g->stubs, g->index);
            for (int i = 0; i < forks; i++)
                if (g->plan->forks.at[i].source == g->index) {
                    g->fork = &g->plan->forks.at[i];
                    g->fork_label = first_fork + i;
                }
            put_guarded(g);
            g->fork = NULL;
        } else {
            if (g->insn->op == OP_NEW)
                put_label(&g->b, g->stubs.label_of_new[g->index]);
            put_copy(&g->b, g->insn);
        }
    }
}

// Tells the runtime of any exception that leaves the method.
static void put_last_handler(Guarder *g, Label start, RuntimeMember told) {
    Label handler = new_label(&g->b);
    put_label(&g->b, handler);
    if (g->stubs.has_frames) {
        Frame *frame = NEW(g->b.arena, Frame);
        add_type(g->b.arena, &frame->stack, TYPE_OBJECT, "java/lang/Throwable");
        put_frame(&g->b, frame);
    }
    put_runtime(&g->b, told);
    put(&g->b, OP_ATHROW);
    *PUSH(g->b.arena, g->b.code->handlers) = (Handler){start, handler, handler, NULL};
}

// Whether unlifted code could run the method before this configuration has run some initialiser that is due.
static bool may_be_first_use(const Plan *plan) {
    const Member *method = plan->method;
    if ((method->access & ACC_SYNTHETIC) || is_named(method, "<clinit>") ||
        !((method->access & ACC_STATIC) || is_named(method, "<init>")))
        return false;
    EACH (other, plan->class->methods)
        if (is_named(other, "<clinit>"))
            return true;
    // An interface with default methods is initialised with the class.
    EACH (name, plan->class->interfaces)
        if (!starts_with(*name, "java/"))
            return true;
    // A constructor goes on to its superclass's, which asks for itself.
    return (method->access & ACC_STATIC) && plan->class->super_name &&
           !starts_with(plan->class->super_name, "java/");
}

// From the best to the shortest. The last two hand over at their start, if at all.
typedef enum { HAS_LIGHT_BODY, HANDS_OVER, NARROWS, UNGUARDED } Care;

static void put_start_test(Guarder *g) {
    const FlowState *state = &g->plan->flow->before[plan_next_real(g->plan, 0)];
    if (!g->plan->liftable || state->before_super || loads_classes(g->plan))
        return;
    put_int(&g->b, 0);
    put_runtime(&g->b, RT_PLAIN_ENTERS);
    put_jump(&g->b, OP_IFNE, stub_for(&g->stubs, state, 0));
}

static void put_unguarded_body(Guarder *g) {
    put_runtime(&g->b, RT_PLAIN_UNGUARDED);
    EACH (insn, g->plan->method->code->insns) {
        if (insn->op == OP_RETURN)
            put_initialiser_end(&g->b, g->plan);
        put_copy(&g->b, insn);
    }
}

static Code *guarded_copy(const Plan *plan, bool binds_options, Care care) {
    bool hands_over = care <= HANDS_OVER;
    const Code *code = plan->method->code;
    Guarder g = {
        .b = builder_like(plan->arena, code), .plan = plan, .hands_over = hands_over, .level_slot = -1};
    int forks = hands_over ? plan->forks.count : 0;
    Label *label_of_new = NEW_ARRAY(plan->arena, Label, code->insns.count + 1);
    int guards = 0;
    for (int i = 0; i < code->insns.count; i++) {
        guards += plan->steps[i].guard != GUARD_NONE && plan->steps[i].guard != GUARD_OWN_CALL;
        if (code->insns.at[i].op == OP_NEW)
            label_of_new[i] = new_label(&g.b);
        if (code->handlers.count || forks || may_open_foreign_call(plan->steps[i].guard))
            g.level_slot = care == UNGUARDED ? -1 : code->max_locals;
    }
    g.is_huge = guards > MOST_INLINED_GUARDS;
    g.b.code->max_stack += GUARD_STACK;
    g.b.code->max_locals += g.level_slot >= 0;
    int loop_slot = hands_over && plan->loops.count ? g.b.code->max_locals++ : -1;
    g.stubs = (Stubs){.b = &g.b,
                      .loop_slot = loop_slot,
                      .plan = plan,
                      .label_of_new = label_of_new,
                      .first_temporary = g.b.code->max_locals,
                      .has_frames = plan->class->major_version >= FIRST_VERSION_WITH_FRAMES,
                      .known = {.arena = plan->arena}};
    bool is_initialiser = is_named(plan->method, "<clinit>");
    Label start = is_initialiser || loads_classes(plan) ? new_label(&g.b) : 0;
    if (loads_classes(plan)) {
        put_loading_start(&g.b, plan, g.stubs.has_frames);
        put_label(&g.b, start);
    }
    if (is_initialiser) {
        put_class(&g.b, plan->class->name);
        put_runtime(&g.b, RT_INITIALISERS_BEGIN);
        put_label(&g.b, start);
    }
    if (may_be_first_use(plan)) {
        put_class(&g.b, plan->class->name);
        put_runtime(&g.b, RT_INITIALISERS_ENTERED);
    }
    if (binds_options)
        put_static_binding(&g.b, plan->class);
    if (g.level_slot >= 0) {
        put_runtime(&g.b, RT_PLAIN_LEVEL);
        put_store(&g.b, 'I', g.level_slot);
    }
    if (loop_slot >= 0)
        put_reentry_test(&g.stubs);
    else if (plan->loops.count && plan->liftable)
        put_runtime(&g.b, RT_REENTRY_REFUSE);
    Label first_fork = g.b.code->label_count;
    g.b.code->label_count += forks;
    if (!hands_over)
        put_start_test(&g);
    if (care == HAS_LIGHT_BODY)
        put_light_body(&g);
    if (care == UNGUARDED)
        put_unguarded_body(&g);
    else
        put_body(&g, forks, first_fork);
    for (int i = 0; i < forks; i++)
        put_side_copies(&g, &plan->forks.at[i], first_fork + i);
    if (loop_slot >= 0)
        reentry_write(&g.stubs);
    stubs_write(&g.stubs);
    if (is_initialiser || loads_classes(plan))
        put_last_handler(&g, start, is_initialiser ? RT_INITIALISERS_FAILED : RT_LOADING_ENDS);
    return builder_fits(&g.b) ? g.b.code : NULL;
}

Code *plain_copy(const Plan *plan, bool binds_options, bool guarded) {
    Code *code = NULL;
    Care best = !plan->liftable || loads_classes(plan) ? NARROWS : plan->places ? HAS_LIGHT_BODY : HANDS_OVER;
    for (Care care = best; guarded && !code && care <= UNGUARDED; care++)
        code = guarded_copy(plan, binds_options, care);
    if (code)
        return code;
    Builder b = builder_like(plan->arena, plan->method->code);
    put_runtime(&b, RT_PLAIN_UNGUARDED);
    if (binds_options)
        put_static_binding(&b, plan->class);
    EACH (insn, plan->method->code->insns)
        put_copy(&b, insn);
    return b.code;
}
