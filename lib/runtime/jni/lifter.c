// The barrier table, and the lifting of the JDK's methods with the code that emit uses.
#include <pthread.h>
#include <string.h>

#include "classfile/classfile.h"
#include "emit/code/dynamic.h"
#include "emit/lifted/companion.h"
#include "runtime/jni/jni_support.h"

static Arena lasting;
static BarrierTable *the_table;

static void make_table(void) {
    static Arena rules;
    the_table = barrier_table_new(&rules);
}

BarrierTable *rules_in_force(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, make_table);
    return the_table;
}

NATIVE(void, addRules, jstring path) {
    barrier_table_add_file(rules_in_force(), text_of(env, &lasting, path));
}

NATIVE(jstring, rule, jstring owner, jstring name, jstring descriptor) {
    Arena arena = {0};
    const char *word = barrier_table_find(rules_in_force(), text_of(env, &arena, owner),
                                          text_of(env, &arena, name), text_of(env, &arena, descriptor));
    arena_free(&arena);
    return word ? (*env)->NewStringUTF(env, word) : NULL;
}

// A class file that is newer than this reader is no error: its methods are just not lifted.
NATIVE(jlong, parse, jbyteArray file) {
    jsize length = (*env)->GetArrayLength(env, file);
    jbyte *bytes = arena_alloc(&lasting, (size_t)length);
    (*env)->GetByteArrayRegion(env, file, 0, length, bytes);
    Class *volatile class = NULL;
    jmp_buf trap;
    jmp_buf *outer = diag_set_trap(&trap);
    if (!setjmp(trap))
        class = classfile_read(&lasting, bytes, (size_t)length, "the JDK");
    diag_set_trap(outer);
    return (jlong)(intptr_t) class;
}

static Class *class_at(jlong parsed) {
    return (Class *)(intptr_t)parsed;
}

NATIVE(jobjectArray, lambdas, jlong parsed) {
    const Class *class = class_at(parsed);
    Arena arena = {0};
    Texts found = {0};
    EACH (method, class->methods) {
        for (int i = 0; method->code && i < method->code->insns.count; i++) {
            const Insn *insn = &method->code->insns.at[i];
            bool is_lambda = insn->op == OP_INVOKEDYNAMIC && dynamic_kind(insn->dynamic) == DYNAMIC_LAMBDA;
            const char *text =
                is_lambda ? dynamic_describe(&arena, class, -1, found.count, insn->dynamic) : NULL;
            if (text)
                *PUSH(&arena, found) = text;
        }
    }
    jobjectArray texts = strings_of(env, &found);
    arena_free(&arena);
    return texts;
}

static jclass define_class(JNIEnv *env, const Class *class) {
    Buffer file = {0};
    classfile_write(class, &file);
    jclass defined = (*env)->DefineClass(env, NULL, NULL, (const jbyte *)file.bytes, (jsize)file.length);
    buffer_free(&file);
    return defined;
}

static jclass define_companion(JNIEnv *env, Arena *scratch, Class *class, jstring name, jstring descriptor) {
    const char *wanted_name = text_of(env, scratch, name);
    const char *wanted_descriptor = text_of(env, scratch, descriptor);
    for (int i = 0; i < class->methods.count; i++) {
        Member *method = &class->methods.at[i];
        if (!method->code || strcmp(method->name, wanted_name) != 0 ||
            strcmp(method->descriptor, wanted_descriptor) != 0)
            continue;
        flow_mark_vblocks(scratch, class, method);
        Plan *plan = plan_method(scratch, rules_in_force(), class, i, false);
        Class *companion = companion_build(scratch, class, arena_printf(scratch, "$$%d", i), &plan, 1);
        return companion ? define_class(env, companion) : NULL;
    }
    return NULL;
}

NATIVE(jclass, lift, jlong parsed, jstring name, jstring descriptor) {
    static Arena scratch;
    jclass volatile defined = NULL;
    jmp_buf trap;
    jmp_buf *outer = diag_set_trap(&trap);
    if (!setjmp(trap))
        defined = define_companion(env, &scratch, class_at(parsed), name, descriptor);
    diag_set_trap(outer);
    arena_free(&scratch);
    return defined;
}
