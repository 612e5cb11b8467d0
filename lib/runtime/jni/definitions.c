// Sees classes without guards as they are defined: makes those that declare options take their values, and
// shows the runtime those of any loader but the JVM's own.
#include <jvmti.h>
#include <string.h>

#include "base/attempt.h"
#include "classfile/classfile.h"
#include "emit/code/contract.h"
#include "emit/emit.h"
#include "emit/plain/options.h"
#include "emit/plain/reflection.h"
#include "liftbits/liftbits.h"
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
    // For lifting.
    int scope;
    Buffer companion;
    const char *name;
    bool may_inherit;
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
    if (r->is_out_of_reach)
        add_initialiser_for_options(class, space_options());
    bind_options_only(class, space_options());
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

static bool needs_review(JNIEnv *env, const Rewriting *r, jobject loader, const char *name) {
    if (!loader)
        return name && barrier_table_guards(rules_in_force(), name);
    if (name && strstr(name, "$Proxy") && mentions(r, "java/lang/reflect/Proxy"))
        return false;
    return !(*env)->IsSameObject(env, loader, application_loader) || !mentions(r, RUNTIME(""));
}

static void JNICALL on_definition(jvmtiEnv *tools, JNIEnv *env, jclass redefined UNUSED, jobject loader,
                                  const char *name, jobject domain UNUSED, jint length,
                                  const unsigned char *bytes, jint *new_length, unsigned char **new_bytes) {
    Rewriting r = {.bytes = (const jbyte *)bytes, .length = (size_t)length};
    if (reviewer && needs_review(env, &r, loader, name))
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

// Whether it could implement a method of the program's interface by one that it inherits from the JDK.
static bool may_inherit(const Class *class) {
    EACH (name, class->interfaces)
        if (!starts_with(*name, "java/") && class->super_name && strcmp(class->super_name, OBJECT_CLASS) != 0)
            return true;
    return false;
}

static void lift(void *argument) {
    Rewriting *r = argument;
    Class *class = classfile_read(&r->arena, r->bytes, r->length, "a class");
    class->scope = r->scope;
    r->name = class->name;
    r->may_inherit = may_inherit(class);

    liftbits_mark_alone(class, space_options());
    allow_class_constants(class);
    add_initialiser_for_options(class, space_options());
    Class *companion =
        emit_lifted(class, space_options(), rules_in_force(), arena_printf(&r->arena, "$$L%d", r->scope));
    if (companion)
        classfile_write(companion, &r->companion);
    classfile_write(class, &r->rewritten);
}

NATIVE(jobjectArray, liftClass, jbyteArray file, jint scope) {
    Rewriting r = {.scope = scope};
    r.bytes = bytes_of(env, &r.arena, file, &r.length);
    jobjectArray parts = NULL;
    if (!mentions(&r, RUNTIME("")) && attempt(lift, &r)) {
        jobject each[] = {(*env)->NewStringUTF(env, r.name),
                          array_of(env, r.rewritten.bytes, r.rewritten.length),
                          r.companion.length ? array_of(env, r.companion.bytes, r.companion.length) : NULL,
                          r.may_inherit ? file : NULL};
        parts = (*env)->NewObjectArray(env, LENGTH(each), (*env)->FindClass(env, OBJECT_CLASS), NULL);
        for (int i = 0; parts && i < LENGTH(each); i++)
            (*env)->SetObjectArrayElement(env, parts, i, each[i]);
    }
    buffer_free(&r.rewritten);
    buffer_free(&r.companion);
    arena_free(&r.arena);
    return parts;
}

NATIVE(jclass, define, jbyteArray file) {
    Arena arena = {0};
    size_t length;
    const jbyte *bytes = bytes_of(env, &arena, file, &length);
    jclass defined = (*env)->DefineClass(env, NULL, NULL, bytes, (jsize)length);
    arena_free(&arena);
    return defined;
}

NATIVE(jboolean, isGuarded, jstring name) {
    Arena arena = {0};
    bool is_guarded = barrier_table_guards(rules_in_force(), text_of(env, &arena, name));
    arena_free(&arena);
    return is_guarded;
}

static bool is_guarded_class(jvmtiEnv *tools, jclass class) {
    char *signature;
    if ((*tools)->GetClassSignature(tools, class, &signature, NULL) != JVMTI_ERROR_NONE)
        return true;
    signature[strlen(signature) - 1] = '\0';
    bool is_guarded = *signature == 'L' && barrier_table_guards(rules_in_force(), signature + 1);
    (*tools)->Deallocate(tools, (unsigned char *)signature);
    return is_guarded;
}

NATIVE(jobjectArray, loadedToBeGuarded) {
    jint count = 0, found = 0;
    jclass *classes = NULL;
    jvmtiEnv *tools = shared_tools(env);
    if (!tools || (*env)->PushLocalFrame(env, 1 << 12))
        return NULL;
    if ((*tools)->GetLoadedClasses(tools, &count, &classes) != JVMTI_ERROR_NONE)
        return (*env)->PopLocalFrame(env, NULL);
    for (int i = 0; i < count; i++)
        if (is_guarded_class(tools, classes[i]))
            classes[found++] = classes[i];
    jobjectArray array = (*env)->NewObjectArray(env, found, (*env)->FindClass(env, "java/lang/Class"), NULL);
    for (int i = 0; array && i < found; i++)
        (*env)->SetObjectArrayElement(env, array, i, classes[i]);
    (*tools)->Deallocate(tools, (unsigned char *)classes);
    return (*env)->PopLocalFrame(env, array);
}

// The hook gets these bytes, as if the class were new.
NATIVE(jboolean, redefine, jclass class, jbyteArray file) {
    Arena arena = {0};
    size_t length;
    const jbyte *bytes = bytes_of(env, &arena, file, &length);
    jvmtiEnv *tools = shared_tools(env);
    jvmtiClassDefinition definition = {class, (jint)length, (const unsigned char *)bytes};
    bool is_done = (*tools)->AddCapabilities(tools, &(jvmtiCapabilities){.can_redefine_classes = 1}) ==
                       JVMTI_ERROR_NONE &&
                   (*tools)->RedefineClasses(tools, 1, &definition) == JVMTI_ERROR_NONE;
    arena_free(&arena);
    return is_done;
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
