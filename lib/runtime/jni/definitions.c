// Shows the runtime each class without guards that any loader but the JVM's own defines.
#include <jvmti.h>
#include <string.h>

#include "base/attempt.h"
#include "classfile/classfile.h"
#include "emit/code/contract.h"
#include "emit/plain/reflection.h"
#include "runtime/jni/jni_support.h"

static jobject watcher;
static jmethodID review;

static jbyteArray array_of(JNIEnv *env, const void *bytes, size_t length) {
    jbyteArray array = (*env)->NewByteArray(env, (jsize)length);
    if (array)
        (*env)->SetByteArrayRegion(env, array, 0, (jsize)length, bytes);
    return array;
}

static void JNICALL on_definition(jvmtiEnv *tools, JNIEnv *env, jclass redefined UNUSED, jobject loader,
                                  const char *name UNUSED, jobject domain UNUSED, jint length,
                                  const unsigned char *bytes, jint *new_length, unsigned char **new_bytes) {
    if (!loader || memmem(bytes, (size_t)length, RUNTIME(""), strlen(RUNTIME(""))))
        return;
    jbyteArray file = array_of(env, bytes, (size_t)length);
    jbyteArray changed = file ? (*env)->CallObjectMethod(env, watcher, review, loader, file) : NULL;
    if ((*env)->ExceptionCheck(env) || !changed)
        return;
    *new_length = (*env)->GetArrayLength(env, changed);
    if ((*tools)->Allocate(tools, *new_length, new_bytes) != JVMTI_ERROR_NONE)
        die("out of memory");
    (*env)->GetByteArrayRegion(env, changed, 0, *new_length, (jbyte *)*new_bytes);
}

NATIVE(jboolean, watchDefinitions, jobject reviewer) {
    JavaVM *jvm;
    jvmtiEnv *tools;
    if ((*env)->GetJavaVM(env, &jvm) != JNI_OK ||
        (*jvm)->GetEnv(jvm, (void **)&tools, JVMTI_VERSION_1_2) != JNI_OK)
        return false;
    watcher = (*env)->NewGlobalRef(env, reviewer);
    review = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, reviewer), "apply",
                                 "(" OBJECT OBJECT ")" OBJECT);
    jvmtiEventCallbacks callbacks = {.ClassFileLoadHook = on_definition};
    return (*tools)->SetEventCallbacks(tools, &callbacks, sizeof callbacks) == JVMTI_ERROR_NONE &&
           (*tools)->SetEventNotificationMode(tools, JVMTI_ENABLE, JVMTI_EVENT_CLASS_FILE_LOAD_HOOK, NULL) ==
               JVMTI_ERROR_NONE;
}

static const jbyte *bytes_of(JNIEnv *env, Arena *arena, jbyteArray array, size_t *length) {
    *length = (size_t)(*env)->GetArrayLength(env, array);
    jbyte *bytes = arena_alloc(arena, *length + 1);
    (*env)->GetByteArrayRegion(env, array, 0, (jsize)*length, bytes);
    return bytes;
}

typedef struct {
    Arena arena;
    const jbyte *bytes;
    size_t length;
    Buffer guarded;
} Rewriting;

static void rewrite(void *argument) {
    Rewriting *r = argument;
    Class *class = classfile_read(&r->arena, r->bytes, r->length, "a class");
    if (guard_reflective_calls(class))
        classfile_write(class, &r->guarded);
}

NATIVE(jbyteArray, guardReflection, jbyteArray file) {
    Rewriting r = {0};
    r.bytes = bytes_of(env, &r.arena, file, &r.length);
    jbyteArray guarded =
        attempt(rewrite, &r) && r.guarded.length ? array_of(env, r.guarded.bytes, r.guarded.length) : NULL;
    buffer_free(&r.guarded);
    arena_free(&r.arena);
    return guarded;
}

NATIVE(jobjectArray, references, jbyteArray file) {
    Arena arena = {0};
    size_t length;
    const jbyte *bytes = bytes_of(env, &arena, file, &length);
    MemberRefs members = {0};
    Texts texts = {0};
    bool is_class = classfile_references(&arena, bytes, length, &members);
    EACH (member, members) {
        *PUSH(&arena, texts) = (*member)->owner;
        *PUSH(&arena, texts) = (*member)->name;
        *PUSH(&arena, texts) = (*member)->descriptor;
    }
    jobjectArray found = is_class ? strings_of(env, &texts) : NULL;
    arena_free(&arena);
    return found;
}
