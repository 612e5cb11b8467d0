// Where the time goes, for Meter and Budget. The sampling thread is none of the JVM's, so no program sees it.
#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <time.h>

#include "runtime/jni/jni_support.h"

enum { KINDS = 3, TICK_NANOS = 2000000, CACHE_LINE = 64 };

// As in Meter: the running kind, then a count for each.
static _Alignas(CACHE_LINE) volatile int32_t cells[1 + KINDS];

static void *sample(void *unused UNUSED) {
    for (;;) {
        nanosleep(&(struct timespec){.tv_nsec = TICK_NANOS}, NULL);
        cells[1 + cells[0]]++;
    }
    return NULL;
}

static _Atomic jlong collected, collecting_since;

static jlong thread_nanos(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * 1000000000L + now.tv_nsec;
}

static void JNICALL on_collection_start(jvmtiEnv *tools UNUSED) {
    collecting_since = thread_nanos();
}

static void JNICALL on_collection_end(jvmtiEnv *tools UNUSED) {
    collected += thread_nanos() - collecting_since;
}

// A JVM that refuses leaves its collections uncounted.
static void time_collections(jvmtiEnv *tools) {
    jvmtiEventCallbacks callbacks = {.GarbageCollectionStart = on_collection_start,
                                     .GarbageCollectionFinish = on_collection_end};
    (*tools)->AddCapabilities(tools, &(jvmtiCapabilities){.can_generate_garbage_collection_events = 1});
    (*tools)->SetEventCallbacks(tools, &callbacks, sizeof callbacks);
    (*tools)->SetEventNotificationMode(tools, JVMTI_ENABLE, JVMTI_EVENT_GARBAGE_COLLECTION_START, NULL);
    (*tools)->SetEventNotificationMode(tools, JVMTI_ENABLE, JVMTI_EVENT_GARBAGE_COLLECTION_FINISH, NULL);
}

NATIVE(jlong, cpuNanos) {
    return thread_nanos() + collected;
}

NATIVE(jlong, meterCells) {
    return (jlong)(intptr_t)cells;
}

NATIVE(jboolean, startMeter) {
    jvmtiEnv *tools = new_tools(env);
    if (tools)
        time_collections(tools);
    // The JVM's signals are not for it.
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pthread_t thread;
    bool has_started = pthread_create(&thread, NULL, sample, NULL) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return has_started;
}
