// The run's side of the plan and the journal, and its trace.
#include "run/journal.h"

#include <stdlib.h>
#include <unistd.h>

#include "align/trace_writer.h"
#include "run/jvm.h"
#include "runtime/jni/jni_support.h"

// A condition larger than this tells a reader nothing about which options interact.
enum { LARGEST_INTERACTION = 64, OWN_FAILURE = 231 };

static bool tracing;

const char *text_of(JNIEnv *env, Arena *arena, jstring string) {
    if (!string)
        return NULL;
    char *text = arena_alloc(arena, (size_t)(*env)->GetStringUTFLength(env, string) + 1);
    (*env)->GetStringUTFRegion(env, string, 0, (*env)->GetStringLength(env, string), text);
    return text;
}

jobjectArray strings_of(JNIEnv *env, const Texts *texts) {
    jobjectArray strings =
        (*env)->NewObjectArray(env, texts->count, (*env)->FindClass(env, "java/lang/String"), NULL);
    for (int i = 0; i < texts->count; i++) {
        jstring string = (*env)->NewStringUTF(env, texts->at[i] ? texts->at[i] : "");
        (*env)->SetObjectArrayElement(env, strings, i, string);
        (*env)->DeleteLocalRef(env, string);
    }
    return strings;
}

static jobjectArray option_row(JNIEnv *env, const Option *option) {
    Arena arena = {0};
    const char kind[] = {(char)('0' + option->kind), '\0'};
    const char *fixed[] = {kind, option->name, option->target, option->owner, option->descriptor};
    Texts texts = {0};
    for (int i = 0; i < LENGTH(fixed); i++)
        *PUSH(&arena, texts) = fixed[i];
    EACH (value, option->values)
        *PUSH(&arena, texts) = *value;
    jobjectArray row = strings_of(env, &texts);
    arena_free(&arena);
    return row;
}

// Our own failure, such as the limit on BDD nodes, must not pass for the program's exit.
static void stop_if_failed(int status, void *unused UNUSED) {
    if (status == OWN_FAILURE && *diag_message())
        journal_stopped(STOP_UNSHAREABLE, bddtrue, "the runtime", diag_message());
}

NATIVE(jobjectArray, open, jstring folder) {
    Arena arena = {0};
    const Plan *plan = journal_open(text_of(env, &arena, folder));
    diag_set_failure_status(OWN_FAILURE);
    on_exit(stop_if_failed, NULL);
    arena_free(&arena);
    live_start(plan->live, plan->lead);
    jobjectArray rows =
        (*env)->NewObjectArray(env, plan->options.count, (*env)->FindClass(env, "[Ljava/lang/String;"), NULL);
    for (int i = 0; i < plan->options.count; i++)
        (*env)->SetObjectArrayElement(env, rows, i, option_row(env, &plan->options.at[i]));
    return rows;
}

static void shrink(int operation, BDD set) {
    live_update(operation, set);
    if (tracing)
        trace_live(live_set());
}

static void keep(JNIEnv *env, BDD set, jstring place, jstring cause) {
    BDD before = live_set();
    shrink(bddop_and, set);
    if (live_set() == before)
        return;
    Arena arena = {0};
    journal_narrowed(live_set(), text_of(env, &arena, place), text_of(env, &arena, cause));
    arena_free(&arena);
}

NATIVE(void, keep, jint node, jstring place, jstring cause) {
    keep(env, node, place, cause);
}

NATIVE(void, keepLead, jstring place, jstring cause) {
    keep(env, live_lead(), place, cause);
}

NATIVE(void, exited, jint node, jint status) {
    journal_exited(node, status & 0xFF);
    shrink(bddop_diff, node);
}

NATIVE(jboolean, isFixed, jint option) {
    return jvm_fixes(&space_options()->at[option], MODE_SHARED);
}

NATIVE(void, read, jint option) {
    journal_read(option);
}

NATIVE(void, assigned, jint option) {
    journal_assigned(option);
}

NATIVE(void, cost, jstring method, jint milliseconds) {
    Arena arena = {0};
    journal_cost(text_of(env, &arena, method), milliseconds);
    arena_free(&arena);
}

NATIVE(void, tooCostly) {
    journal_too_costly();
}

NATIVE(void, unshared, jstring place, jstring cause) {
    Arena arena = {0};
    journal_unshared(text_of(env, &arena, place), text_of(env, &arena, cause));
    arena_free(&arena);
}

NATIVE(void, resumed) {
    journal_resumed();
}

NATIVE(void, invalid, jint node) {
    journal_invalid(node);
    shrink(bddop_diff, node);
}

NATIVE(void, outputFor, jint node) {
    journal_output_for(node);
}

NATIVE(void, failure, jint node, jstring cause, jstring place) {
    Arena arena = {0};
    journal_failure(node, text_of(env, &arena, cause), text_of(env, &arena, place));
    arena_free(&arena);
}

NATIVE(void, test, jint node, jstring name, jstring outcome, jstring cause, jstring place) {
    Arena arena = {0};
    journal_test(node, text_of(env, &arena, name), text_of(env, &arena, outcome), text_of(env, &arena, cause),
                 text_of(env, &arena, place));
    arena_free(&arena);
}

NATIVE(void, interaction, jint node, jstring place) {
    if (bdd_nodecount(node) > LARGEST_INTERACTION)
        return;
    Arena arena = {0};
    journal_interaction(node, text_of(env, &arena, place));
    arena_free(&arena);
}

NATIVE(void, stop, jint reason, jint suspects, jstring place, jstring cause) {
    Arena arena = {0};
    journal_stopped((StopReason)reason, suspects, text_of(env, &arena, place), text_of(env, &arena, cause));
    _exit(EXIT_BAD_INPUT);
}

static __attribute__((destructor)) void close_trace(void) {
    if (tracing)
        trace_close();
}

NATIVE(void, traceOpen, jstring path) {
    Arena arena = {0};
    trace_open(text_of(env, &arena, path));
    arena_free(&arena);
    tracing = true;
    trace_live(live_set());
}

NATIVE(void, traceEnter, jstring method, jboolean guaranteed) {
    Arena arena = {0};
    trace_enter(text_of(env, &arena, method), guaranteed);
    arena_free(&arena);
}

NATIVE(void, traceBlock, jint number, jint node) {
    trace_block(number, node);
}

NATIVE(void, traceLeave) {
    trace_leave();
}
