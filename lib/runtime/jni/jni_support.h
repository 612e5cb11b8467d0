// What the native methods of vlift.runtime.jni.Native share.
#ifndef VLIFT_RUNTIME_JNI_SUPPORT_H
#define VLIFT_RUNTIME_JNI_SUPPORT_H

#include <jvmti.h>

#include "barrier/table.h"
#include <stdint.h>

#include "formula/space.h"
#include "ir/ir.h"

#define UNUSED __attribute__((unused))
#define NATIVE(type, name, ...)                                                                              \
    JNIEXPORT type JNICALL Java_vlift_runtime_jni_Native_##name(                                             \
        JNIEnv *env UNUSED, jclass native UNUSED __VA_OPT__(, ) __VA_ARGS__)

// A copy of the string in modified UTF-8; NULL for null.
const char *text_of(JNIEnv *env, Arena *arena, jstring string);

typedef VEC(const char *) Texts;
jobjectArray strings_of(JNIEnv *env, const Texts *texts);

// jvm.c: a further environment of the JVM's tool interface; NULL if it has none.
jvmtiEnv *new_tools(JNIEnv *env);
// One for those who need no events.
jvmtiEnv *shared_tools(JNIEnv *env);

// lifter.c: the built-in table, with the user's files.
BarrierTable *rules_in_force(void);

// live.c: the live set, and its lead.
BDD live_set(void);
void live_start(BDD planned, BDD planned_lead);
// Keeps the live configurations that are in the set, or with bddop_diff those that are not.
void live_update(int operation, BDD set);
BDD live_lead(void);

#endif
