// Tells the runtime when a thread begins and when one is kept from a monitor, and what the kernel knows of
// one.
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include "runtime/jni/jni_support.h"

static jobject watcher;
static jmethodID begins, contends, acquires;

// An exception that stays pending keeps the JVM from calling the thread's run method.
static void JNICALL on_start(jvmtiEnv *tools UNUSED, JNIEnv *env, jthread thread UNUSED) {
    (*env)->CallVoidMethod(env, watcher, begins);
}

static void JNICALL on_contention(jvmtiEnv *tools, JNIEnv *env, jthread thread, jobject monitor) {
    jmethodID method;
    jlocation location;
    jclass where = NULL;
    if ((*env)->ExceptionCheck(env))
        return;
    if ((*tools)->GetFrameLocation(tools, thread, 0, &method, &location) == JVMTI_ERROR_NONE)
        (*tools)->GetMethodDeclaringClass(tools, method, &where);
    (*env)->CallVoidMethod(env, watcher, contends, monitor, where);
    (*env)->ExceptionClear(env);
}

static void JNICALL on_acquiring(jvmtiEnv *tools UNUSED, JNIEnv *env, jthread thread UNUSED,
                                 jobject monitor) {
    if ((*env)->ExceptionCheck(env))
        return;
    (*env)->CallVoidMethod(env, watcher, acquires, monitor);
    (*env)->ExceptionClear(env);
}

static bool enable_events(JNIEnv *env) {
    static const jvmtiEvent events[] = {JVMTI_EVENT_THREAD_START, JVMTI_EVENT_MONITOR_CONTENDED_ENTER,
                                        JVMTI_EVENT_MONITOR_CONTENDED_ENTERED};
    jvmtiCapabilities needed = {.can_generate_monitor_events = 1};
    jvmtiEventCallbacks callbacks = {.ThreadStart = on_start,
                                     .MonitorContendedEnter = on_contention,
                                     .MonitorContendedEntered = on_acquiring};
    jvmtiEnv *tools = new_tools(env);
    bool works = tools && (*tools)->AddCapabilities(tools, &needed) == JVMTI_ERROR_NONE &&
                 (*tools)->SetEventCallbacks(tools, &callbacks, sizeof callbacks) == JVMTI_ERROR_NONE;
    for (int i = 0; works && i < LENGTH(events); i++)
        works = (*tools)->SetEventNotificationMode(tools, JVMTI_ENABLE, events[i], NULL) == JVMTI_ERROR_NONE;
    return works;
}

NATIVE(jboolean, watchThreads, jobject new_watcher) {
    static bool works;
    if (!watcher) {
        jclass type = (*env)->GetObjectClass(env, new_watcher);
        begins = (*env)->GetMethodID(env, type, "begins", "()V");
        contends = (*env)->GetMethodID(env, type, "contends", "(Ljava/lang/Object;Ljava/lang/Class;)V");
        acquires = (*env)->GetMethodID(env, type, "acquires", "(Ljava/lang/Object;)V");
        watcher = (*env)->NewGlobalRef(env, new_watcher);
        works = enable_events(env);
    }
    return works;
}

NATIVE(jboolean, mayBeHeld, jobject lock) {
    static jvmtiEnv *tools;
    if (!tools && (tools = new_tools(env)))
        (*tools)->AddCapabilities(tools, &(jvmtiCapabilities){.can_get_monitor_info = 1});
    jvmtiMonitorUsage usage;
    if (!tools || (*tools)->GetObjectMonitorUsage(tools, lock, &usage) != JVMTI_ERROR_NONE)
        return true;
    (*tools)->Deallocate(tools, (unsigned char *)usage.waiters);
    (*tools)->Deallocate(tools, (unsigned char *)usage.notify_waiters);
    return usage.owner || usage.waiter_count;
}

NATIVE(jint, task) {
    return (jint)syscall(SYS_gettid);
}

NATIVE(jlong, cpuNanosOf, jint task) {
    // The kernel's name for the clock of one thread.
    enum { ID_SHIFT = 3, OF_THREAD = 6 };
    struct timespec used = {0};
    clock_gettime((clockid_t)(~(unsigned)task << ID_SHIFT | OF_THREAD), &used);
    return used.tv_sec * 1000000000L + used.tv_nsec;
}

NATIVE(jboolean, isAsleep, jint task) {
    char text[128] = "";
    snprintf(text, sizeof text, "/proc/self/task/%d/stat", task);
    int file = open(text, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return true;
    ssize_t length = read(file, text, sizeof text - 1);
    close(file);
    text[length > 0 ? length : 0] = '\0';
    // The state follows the name, which is in parentheses.
    const char *name_end = strrchr(text, ')');
    return !name_end || !strncmp(name_end, ") S", strlen(") S"));
}
