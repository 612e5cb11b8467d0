// Sees classes without guards as they are defined: makes those that declare options take their values, and
// shows the runtime those of any loader but the JVM's own.
#include <jvmti.h>
#include <string.h>

#include "base/attempt.h"
#include "classfile/classfile.h"
#include "emit/code/contract.h"
#include "emit/plain/options.h"
#include "emit/plain/reflection.h"
#include "runtime/jni/jni_support.h"

static jobject application_loader, reviewer;
static jmethodID review;

// A class file on its way to the JVM.
typedef struct {
    Arena arena;
    const jbyte *bytes;
    size_t length;
    bool is_out_of_reach;
    Buffer rewritten;
} Rewriting;

static jbyteArray array_of(JNIEnv *env, const void *bytes, size_t length) {
    jbyteArray array = (*env)->NewByteArray(env, (jsize)length);
    if (array)
        (*env)->SetByteArrayRegion(env, array, 0, (jsize)length, bytes);
    return array;
}

static const jbyte *bytes_of(JNIEnv *env, Arena *arena, jbyteArray array, size_t *length) {
    *length = (size_t)(*env)->GetArrayLength(env, array);
    jbyte *bytes = arena_alloc(arena, *length + 1);
    (*env)->GetByteArrayRegion(env, array, 0, (jsize)*length, bytes);
    return bytes;
}

static bool mentions(const Rewriting *r, const char *text) {
    return memmem(r->bytes, r->length, text, strlen(text));
}

static bool may_declare_options(const Rewriting *r, const char *name) {
    EACH (option, *space_options())
        if (*option->owner && (name ? !strcmp(name, option->owner) : mentions(r, option->owner)))
            return !mentions(r, runtime_uses[RT_OPTIONS_BIND].member.owner);
    return false;
}

static void bind_options(void *argument) {
    Rewriting *r = argument;
    Class *class = classfile_read(&r->arena, r->bytes, r->length, "a class");
    if (!declares_options(class, space_options()))
        return;
    allow_class_constants(class);
    bind_options_only(class, space_options(), r->is_out_of_reach);
    classfile_write(class, &r->rewritten);
}

static bool sees_runtime(JNIEnv *env, jobject loader) {
    jmethodID load =
        (*env)->GetMethodID(env, (*env)->GetObjectClass(env, loader), "loadClass", "(" STRING ")" CLASS);
    (*env)->CallObjectMethod(env, loader, load, (*env)->NewStringUTF(env, "vlift.runtime.Options"));
    bool has_failed = (*env)->ExceptionCheck(env);
    (*env)->ExceptionClear(env);
    return !has_failed;
}

static void ask_reviewer(JNIEnv *env, Rewriting *r, jobject loader, const char *name) {
    jbyteArray file = array_of(env, r->bytes, r->length);
    jstring text = file && name ? (*env)->NewStringUTF(env, name) : NULL;
    if ((*env)->ExceptionCheck(env))
        return;
    jbyteArray changed = (*env)->CallObjectMethod(env, reviewer, review, loader, text, file);
    if (!(*env)->ExceptionCheck(env) && changed)
        r->bytes = bytes_of(env, &r->arena, changed, &r->length);
}

static void JNICALL on_definition(jvmtiEnv *tools, JNIEnv *env, jclass redefined UNUSED, jobject loader,
                                  const char *name, jobject domain UNUSED, jint length,
                                  const unsigned char *bytes, jint *new_length, unsigned char **new_bytes) {
    Rewriting r = {.bytes = (const jbyte *)bytes, .length = (size_t)length};
    if (loader && reviewer && !mentions(&r, RUNTIME("")))
        ask_reviewer(env, &r, loader, name);
    if (!(*env)->ExceptionCheck(env) && may_declare_options(&r, name)) {
        r.is_out_of_reach = loader && !(*env)->IsSameObject(env, loader, application_loader);
        // What cannot be read here, the JVM refuses too.
        if (attempt(bind_options, &r) && r.rewritten.length) {
            if (r.is_out_of_reach && !sees_runtime(env, loader))
                die("%s: it declares an option, and its loader hides the boot class path",
                    name ? name : "a class");
            r.bytes = (const jbyte *)r.rewritten.bytes;
            r.length = r.rewritten.length;
        }
    }
    if (r.bytes != (const jbyte *)bytes) {
        if ((*tools)->Allocate(tools, (jlong)r.length, new_bytes) != JVMTI_ERROR_NONE)
            die("out of memory");
        memcpy(*new_bytes, r.bytes, r.length);
        *new_length = (jint)r.length;
    }
    buffer_free(&r.rewritten);
    arena_free(&r.arena);
}

NATIVE(jboolean, watchDefinitions, jobject loader, jobject new_reviewer) {
    static bool is_watching;
    if (new_reviewer && !reviewer) {
        review = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, new_reviewer), "review",
                                     "(Ljava/lang/ClassLoader;" STRING "[B)[B");
        reviewer = (*env)->NewGlobalRef(env, new_reviewer);
    }
    jvmtiEnv *tools = is_watching ? NULL : new_tools(env);
    if (!tools)
        return is_watching;
    application_loader = (*env)->NewGlobalRef(env, loader);
    jvmtiEventCallbacks callbacks = {.ClassFileLoadHook = on_definition};
    is_watching = (*tools)->SetEventCallbacks(tools, &callbacks, sizeof callbacks) == JVMTI_ERROR_NONE &&
                  (*tools)->SetEventNotificationMode(tools, JVMTI_ENABLE, JVMTI_EVENT_CLASS_FILE_LOAD_HOOK,
                                                     NULL) == JVMTI_ERROR_NONE;
    return is_watching;
}

static void guard_reflection(void *argument) {
    Rewriting *r = argument;
    Class *class = classfile_read(&r->arena, r->bytes, r->length, "a class");
    if (guard_reflective_calls(class))
        classfile_write(class, &r->rewritten);
}

NATIVE(jbyteArray, guardReflection, jbyteArray file) {
    Rewriting r = {0};
    r.bytes = bytes_of(env, &r.arena, file, &r.length);
    bool is_changed = attempt(guard_reflection, &r) && r.rewritten.length;
    jbyteArray guarded = is_changed ? array_of(env, r.rewritten.bytes, r.rewritten.length) : NULL;
    buffer_free(&r.rewritten);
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
