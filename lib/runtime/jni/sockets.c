// The system calls with which the runtime makes a modelled socket or selector real. None of them blocks.
#include <fcntl.h>
#include <poll.h>
#include <stdint.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/socket.h>
#include <unistd.h>

#include "runtime/jni/jni_support.h"

NATIVE(jboolean, hasInput, jint descriptor, jint millis) {
    struct pollfd asked = {.fd = descriptor, .events = POLLIN};
    return poll(&asked, 1, millis) > 0;
}

NATIVE(jint, accept, jint listener) {
    return accept(listener, NULL, NULL);
}

NATIVE(jboolean, sendAll, jint descriptor, jbyteArray array, jint from, jint to) {
    jbyte *bytes = (*env)->GetByteArrayElements(env, array, NULL);
    ssize_t sent = bytes ? 1 : -1;
    for (; from < to && sent > 0; from += sent > 0 ? (jint)sent : 0)
        sent = send(descriptor, bytes + from, (size_t)(to - from), MSG_DONTWAIT | MSG_NOSIGNAL);
    if (bytes)
        (*env)->ReleaseByteArrayElements(env, array, bytes, JNI_ABORT);
    return from == to;
}

NATIVE(void, shutDown, jint descriptor, jboolean input, jboolean output) {
    if (input || output)
        shutdown(descriptor, !output ? SHUT_RD : !input ? SHUT_WR : SHUT_RDWR);
}

NATIVE(void, stopBlocking, jint descriptor) {
    fcntl(descriptor, F_SETFL, fcntl(descriptor, F_GETFL) | O_NONBLOCK);
}

NATIVE(void, closeSocket, jint descriptor) {
    close(descriptor);
}

NATIVE(void, addInterest, jint selector, jint descriptor, jint events) {
    struct epoll_event event = {.events = (uint32_t)events, .data.fd = descriptor};
    epoll_ctl(selector, EPOLL_CTL_ADD, descriptor, &event);
}

NATIVE(void, wakeSelector, jint descriptor) {
    eventfd_write(descriptor, 1);
}

NATIVE(void, putEvent, jlong array, jint index, jint descriptor, jint events) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the JDK keeps the array's address in a long.
    struct epoll_event *all = (struct epoll_event *)(intptr_t)array;
    all[index] = (struct epoll_event){.events = (uint32_t)events, .data.fd = descriptor};
}
