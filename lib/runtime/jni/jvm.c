// What JNI can do and Java cannot: resolve and call without access checks, and lock out of order.
#include <pthread.h>

#include "runtime/jni/jni_support.h"

static jclass prim_class;
static jfieldID prim_bits;
static jmethodID prim_of, declared_fields;

#define CALL(name, ...) (*env)->name(env, __VA_ARGS__)

jvmtiEnv *new_tools(JNIEnv *env) {
    JavaVM *jvm;
    jvmtiEnv *tools;
    bool found = (*env)->GetJavaVM(env, &jvm) == JNI_OK &&
                 (*jvm)->GetEnv(jvm, (void **)&tools, JVMTI_VERSION_1_2) == JNI_OK;
    return found ? tools : NULL;
}

jvmtiEnv *shared_tools(JNIEnv *env) {
    static jvmtiEnv *_Atomic tools;
    if (!tools)
        tools = new_tools(env);
    return tools;
}

NATIVE(void, openUnsafe) {
    jclass class_class = CALL(FindClass, "java/lang/Class");
    jclass module_class = CALL(FindClass, "java/lang/Module");
    jmethodID module_of = CALL(GetMethodID, class_class, "getModule", "()Ljava/lang/Module;");
    jmethodID export =
        CALL(GetMethodID, module_class, "implAddExports", "(Ljava/lang/String;Ljava/lang/Module;)V");
    static const char *const packages[] = {"jdk.internal.misc", "jdk.internal.loader"};
    jobject base = CALL(CallObjectMethod, class_class, module_of);
    jobject own = (*env)->ExceptionCheck(env) ? NULL : CALL(CallObjectMethod, native, module_of);
    for (int i = 0; i < LENGTH(packages) && !(*env)->ExceptionCheck(env); i++)
        CALL(CallVoidMethod, base, export, CALL(NewStringUTF, packages[i]), own);
    if ((*env)->ExceptionCheck(env))
        return;
    declared_fields = CALL(GetMethodID, class_class, "getDeclaredFields0", "(Z)[Ljava/lang/reflect/Field;");

    prim_class = CALL(NewGlobalRef, CALL(FindClass, "vlift/runtime/values/Prim"));
    prim_bits = CALL(GetFieldID, prim_class, "bits", "J");
    prim_of = CALL(GetStaticMethodID, prim_class, "of", "(J)Lvlift/runtime/values/Prim;");
}

// The JVM takes a descriptor where the JDK would give it classes, and then loads none of them.
NATIVE(jobject, resolve, jint kind, jclass owner, jstring name, jstring descriptor) {
    enum { LAST_FIELD_KIND = 4, CONSTRUCTOR_KIND = 8, KIND_SHIFT = 24, TRUSTED = -1 };
    enum { IS_METHOD = 0x10000, IS_CONSTRUCTOR = 0x20000, IS_FIELD = 0x40000 };
    jclass type = CALL(FindClass, "java/lang/invoke/MemberName");
    jclass natives = CALL(FindClass, "java/lang/invoke/MethodHandleNatives");
    jobject member = CALL(AllocObject, type);
    if (!member)
        return NULL;
    jint sort = kind <= LAST_FIELD_KIND ? IS_FIELD : kind == CONSTRUCTOR_KIND ? IS_CONSTRUCTOR : IS_METHOD;
    CALL(SetObjectField, member, CALL(GetFieldID, type, "clazz", "Ljava/lang/Class;"), owner);
    CALL(SetObjectField, member, CALL(GetFieldID, type, "name", "Ljava/lang/String;"), name);
    CALL(SetObjectField, member, CALL(GetFieldID, type, "type", "Ljava/lang/Object;"), descriptor);
    CALL(SetIntField, member, CALL(GetFieldID, type, "flags", "I"), sort | kind << KIND_SHIFT);
    jmethodID resolve_member =
        CALL(GetStaticMethodID, natives, "resolve",
             "(Ljava/lang/invoke/MemberName;Ljava/lang/Class;IZ)Ljava/lang/invoke/MemberName;");
    member = CALL(CallStaticObjectMethod, natives, resolve_member, member, NULL, TRUSTED, JNI_TRUE);
    jthrowable failure = (*env)->ExceptionOccurred(env);
    if (!failure)
        return member;
    (*env)->ExceptionClear(env);
    if (CALL(IsInstanceOf, failure, CALL(FindClass, "java/lang/VirtualMachineError")))
        CALL(Throw, failure);
    return NULL;
}

NATIVE(jlong, fieldOffset, jobject field, jboolean is_static) {
    jclass natives = CALL(FindClass, "java/lang/invoke/MethodHandleNatives");
    jmethodID offset_of =
        CALL(GetStaticMethodID, natives, is_static ? "staticFieldOffset" : "objectFieldOffset",
             "(Ljava/lang/invoke/MemberName;)J");
    return CALL(CallStaticLongMethod, natives, offset_of, field);
}

NATIVE(jobjectArray, declaredFields, jclass owner) {
    return CALL(CallObjectMethod, owner, declared_fields, JNI_FALSE);
}

NATIVE(jobjectArray, fieldNames, jclass owner) {
    jvmtiEnv *tools = shared_tools(env);
    jint count;
    jfieldID *fields;
    if (!tools || (*tools)->GetClassFields(tools, owner, &count, &fields) != JVMTI_ERROR_NONE)
        return NULL;
    Arena arena = {0};
    Texts texts = {0};
    for (int i = 0; i < count; i++) {
        char *words[2] = {0};
        (*tools)->GetFieldName(tools, owner, fields[i], &words[0], &words[1], NULL);
        for (int k = 0; k < LENGTH(words); k++) {
            *PUSH(&arena, texts) = arena_strdup(&arena, words[k] ? words[k] : "");
            (*tools)->Deallocate(tools, (unsigned char *)words[k]);
        }
    }
    (*tools)->Deallocate(tools, (unsigned char *)fields);
    jobjectArray names = strings_of(env, &texts);
    arena_free(&arena);
    return names;
}

NATIVE(jlong, methodId, jclass owner, jstring name, jstring descriptor, jboolean is_static) {
    Arena arena = {0};
    const char *name_text = text_of(env, &arena, name);
    const char *descriptor_text = text_of(env, &arena, descriptor);
    jmethodID method = is_static ? CALL(GetStaticMethodID, owner, name_text, descriptor_text)
                                 : CALL(GetMethodID, owner, name_text, descriptor_text);
    arena_free(&arena);
    return (jlong)(intptr_t)method;
}

NATIVE(jclass, declarer, jclass owner, jlong id) {
    jvmtiEnv *tools = shared_tools(env);
    jclass declarer = owner;
    if (tools)
        (*tools)->GetMethodDeclaringClass(tools, (jmethodID)(intptr_t)id, &declarer);
    return declarer;
}

// A jvalue's members overlay its low bytes, so on a little-endian machine the bits serve every primitive
// type.
_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "arguments are passed by their low bytes");

#define INVOKE(Type)                                                                                         \
    (is_static ? CALL(CallStatic##Type##MethodA, owner, method, values)                                      \
               : CALL(CallNonvirtual##Type##MethodA, values[0].l, owner, method, values + 1))

static jlong call_for_bits(JNIEnv *env, jmethodID method, jclass owner, bool is_static, jvalue *values,
                           int type) {
    jvalue result = {0};
    switch (type) {
    case 'Z':
        return INVOKE(Boolean);
    case 'B':
        return INVOKE(Byte);
    case 'C':
        return INVOKE(Char);
    case 'S':
        return INVOKE(Short);
    case 'I':
        return INVOKE(Int);
    case 'F':
        result.f = INVOKE(Float);
        return result.i;
    case 'D':
        result.d = INVOKE(Double);
        return result.j;
    default:
        return INVOKE(Long);
    }
}

NATIVE(jobject, call, jlong id, jclass owner, jboolean is_static, jbyteArray type_array,
       jobjectArray arguments) {
    jmethodID method = (jmethodID)(intptr_t)id;
    jsize count = CALL(GetArrayLength, arguments);
    jbyte types[count + 1];
    jvalue values[count + 1];
    CALL(GetByteArrayRegion, type_array, 0, count + 1, types);
    values[0].l = NULL;
    for (int i = 0; i < count; i++) {
        values[i].l = CALL(GetObjectArrayElement, arguments, i);
        if (types[i] != 'L')
            values[i].j = CALL(GetLongField, values[i].l, prim_bits);
    }
    if (types[count] == 'L')
        return INVOKE(Object);
    if (types[count] == 'V') {
        INVOKE(Void);
        return NULL;
    }
    jlong bits = call_for_bits(env, method, owner, is_static, values, types[count]);
    return (*env)->ExceptionCheck(env) ? NULL : CALL(CallStaticObjectMethod, prim_class, prim_of, bits);
}

NATIVE(void, monitorEnter, jobject lock) {
    CALL(MonitorEnter, lock);
}

NATIVE(void, monitorExit, jobject lock) {
    CALL(MonitorExit, lock);
}

NATIVE(jobjectArray, innermostClasses) {
    enum { DEPTH = 32 };
    jvmtiFrameInfo frames[DEPTH];
    jint count = 0;
    jvmtiEnv *tools = shared_tools(env);
    if (!tools || (*tools)->GetStackTrace(tools, NULL, 0, DEPTH, frames, &count) != JVMTI_ERROR_NONE)
        count = 0;
    jobjectArray classes = CALL(NewObjectArray, count, CALL(FindClass, "java/lang/Class"), NULL);
    for (int i = 0; classes && i < count; i++) {
        jclass owner = NULL;
        (*tools)->GetMethodDeclaringClass(tools, frames[i].method, &owner);
        CALL(SetObjectArrayElement, classes, i, owner);
        CALL(DeleteLocalRef, owner);
    }
    return classes;
}

NATIVE(jdouble, stackInUse) {
    static _Thread_local void *lowest;
    static _Thread_local size_t size;
    pthread_attr_t attributes;
    if (!size && pthread_getattr_np(pthread_self(), &attributes) == 0) {
        pthread_attr_getstack(&attributes, &lowest, &size);
        pthread_attr_destroy(&attributes);
    }
    return size ? 1 - (double)((uintptr_t)__builtin_frame_address(0) - (uintptr_t)lowest) / (double)size : 0;
}
