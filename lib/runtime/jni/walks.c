// Mends StackWalker for a stack that ends in hidden frames, as the runtime's own do. Older JVMs throw an
// InternalError when nothing but such frames is left for a further batch.
#include <dlfcn.h>

#include "runtime/jni/jni_support.h"

typedef jint Fetch(JNIEnv *, jobject, jlong, jlong, jint, jint, jobjectArray);

static Fetch *real_fetch;

static jint fetch(JNIEnv *env, jobject walker, jlong mode, jlong anchor, jint size, jint start,
                  jobjectArray frames) {
    jint end = real_fetch(env, walker, mode, anchor, size, start, frames);
    jthrowable thrown = (*env)->ExceptionOccurred(env);
    if (!thrown)
        return end;
    (*env)->ExceptionClear(env);
    if (!(*env)->IsInstanceOf(env, thrown, (*env)->FindClass(env, "java/lang/InternalError")))
        (*env)->Throw(env, thrown);
    return start;
}

NATIVE(void, mendWalks) {
    JNINativeMethod method = {"fetchStackFrames", "(JJII[Ljava/lang/Object;)I", (void *)fetch};
    jclass walker = (*env)->FindClass(env, "java/lang/StackStreamFactory$AbstractStackWalker");
    real_fetch = (Fetch *)dlsym(RTLD_DEFAULT, "JVM_MoreStackWalk");
    // Later releases have another signature, and no such fault.
    if (walker && real_fetch)
        (*env)->RegisterNatives(env, walker, &method, 1);
    (*env)->ExceptionClear(env);
}
