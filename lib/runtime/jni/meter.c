// Samples what kind of code is running, for Meter. The thread is none of the JVM's, so no program sees it.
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

NATIVE(jlong, meterCells) {
    return (jlong)(intptr_t)cells;
}

NATIVE(jboolean, startMeter) {
    // The JVM's signals are not for it.
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pthread_t thread;
    bool has_started = pthread_create(&thread, NULL, sample, NULL) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return has_started;
}
