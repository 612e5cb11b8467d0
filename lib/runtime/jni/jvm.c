// What JNI can do and Java cannot: resolve and call without access checks, and lock out of order.
#include <pthread.h>
#include <time.h>

#include "runtime/jni/jni_support.h"

static jclass prim_class;
static jfieldID prim_bits;
static jmethodID prim_of, declared_fields;
static jobject trusted_lookup;

#define CALL(name, ...) (*env)->name(env, __VA_ARGS__)

jvmtiEnv *new_tools(JNIEnv *env) {
    JavaVM *jvm;
    jvmtiEnv *tools;
    bool found = (*env)->GetJavaVM(env, &jvm) == JNI_OK &&
                 (*jvm)->GetEnv(jvm, (void **)&tools, JVMTI_VERSION_1_2) == JNI_OK;
    return found ? tools : NULL;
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

    jclass lookup_class = CALL(FindClass, "java/lang/invoke/MethodHandles$Lookup");
    jfieldID trusted =
        CALL(GetStaticFieldID, lookup_class, "IMPL_LOOKUP", "Ljava/lang/invoke/MethodHandles$Lookup;");
    trusted_lookup = CALL(NewGlobalRef, CALL(GetStaticObjectField, lookup_class, trusted));

    prim_class = CALL(NewGlobalRef, CALL(FindClass, "vlift/runtime/values/Prim"));
    prim_bits = CALL(GetFieldID, prim_class, "bits", "J");
    prim_of = CALL(GetStaticMethodID, prim_class, "of", "(J)Lvlift/runtime/values/Prim;");
}

NATIVE(jobject, resolve, jint kind, jclass owner, jstring name, jobject type) {
    enum { LAST_FIELD_KIND = 4 };
    const char *descriptor =
        kind <= LAST_FIELD_KIND
            ? "(BLjava/lang/Class;Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/invoke/MemberName;"
            : "(BLjava/lang/Class;Ljava/lang/String;Ljava/lang/invoke/MethodType;)Ljava/lang/invoke/"
              "MemberName;";
    jmethodID resolve_member =
        CALL(GetMethodID, CALL(GetObjectClass, trusted_lookup), "resolveOrFail", descriptor);
    jobject member = CALL(CallObjectMethod, trusted_lookup, resolve_member, (jbyte)kind, owner, name, type);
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

NATIVE(jlong, methodId, jclass owner, jstring name, jstring descriptor, jboolean is_static) {
    Arena arena = {0};
    const char *name_text = text_of(env, &arena, name);
    const char *descriptor_text = text_of(env, &arena, descriptor);
    jmethodID method = is_static ? CALL(GetStaticMethodID, owner, name_text, descriptor_text)
                                 : CALL(GetMethodID, owner, name_text, descriptor_text);
    arena_free(&arena);
    return (jlong)(intptr_t)method;
}

NATIVE(jobject, declarer, jclass owner, jlong id) {
    return CALL(ToReflectedMethod, owner, (jmethodID)(intptr_t)id, JNI_FALSE);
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

NATIVE(jlong, cpuNanos) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * 1000000000L + now.tv_nsec;
}
