// The filter, and the reading of a stopped call's paths as its process sees them.
#include "disk/watch.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/filter.h>
#include <poll.h>
#include <seccomp.h>
#include <stddef.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

#ifndef SECCOMP_FILTER_FLAG_WAIT_KILLABLE_RECV
#define SECCOMP_FILTER_FLAG_WAIT_KILLABLE_RECV (1UL << 5)
#endif

enum { MOST_LINKS = 40, PROBE_MS = 5000 };

// Arguments count from 1, and 0 is none. A path is relative to its folder, a descriptor, or is that itself.
typedef struct {
    const char *name;
    TouchKind kind;
    bool follows; // a link at the end of the first path
    int folder, path, target_folder, target;
    int open_flags, at_flags, open_how, address;
} Call;

static const Call calls[] = {
    {"open", TOUCH_WRITE, true, .path = 1, .open_flags = 2},
    {"openat", TOUCH_WRITE, true, 1, 2, .open_flags = 3},
    {"openat2", TOUCH_WRITE, true, 1, 2, .open_how = 3},
    {"creat", TOUCH_WRITE, true, .path = 1},
    {"truncate", TOUCH_ALTER, true, .path = 1},
    {"chmod", TOUCH_ALTER, true, .path = 1},
    {"fchmod", TOUCH_ALTER, true, .folder = 1},
    {"fchmodat", TOUCH_ALTER, true, 1, .path = 2},
    {"fchmodat2", TOUCH_ALTER, true, 1, 2, .at_flags = 4},
    {"chown", TOUCH_ALTER, true, .path = 1},
    {"lchown", TOUCH_ALTER, .path = 1},
    {"fchown", TOUCH_ALTER, true, .folder = 1},
    {"fchownat", TOUCH_ALTER, true, 1, 2, .at_flags = 5},
    {"utime", TOUCH_ALTER, true, .path = 1},
    {"utimes", TOUCH_ALTER, true, .path = 1},
    {"futimesat", TOUCH_ALTER, true, 1, .path = 2},
    {"utimensat", TOUCH_ALTER, true, 1, 2, .at_flags = 4},
    {"mkdir", TOUCH_MAKE, .path = 1},
    {"mkdirat", TOUCH_MAKE, .folder = 1, 2},
    {"mknod", TOUCH_MAKE, .path = 1},
    {"mknodat", TOUCH_MAKE, .folder = 1, 2},
    {"symlink", TOUCH_MAKE, .path = 2},
    {"symlinkat", TOUCH_MAKE, .folder = 2, 3},
    {"bind", TOUCH_MAKE, .address = 2},
    {"unlink", TOUCH_REMOVE, .path = 1},
    {"unlinkat", TOUCH_REMOVE, .folder = 1, 2},
    {"rmdir", TOUCH_REMOVE, .path = 1},
    {"rename", TOUCH_MOVE, .path = 1, .target = 2},
    {"renameat", TOUCH_MOVE, .folder = 1, 2, 3, 4},
    {"renameat2", TOUCH_MOVE, .folder = 1, 2, 3, 4},
    {"link", TOUCH_LINK, .path = 1, .target = 2},
    {"linkat", TOUCH_LINK, .folder = 1, 2, 3, 4, .at_flags = 5},
    {"connect", TOUCH_CONNECT, true, .address = 2},
};

static const int writing_flags[] = {O_WRONLY, O_RDWR, O_CREAT, O_TRUNC};

// Made once, so that a run's start only has to load it.
static struct sock_filter instructions[BPF_MAXINSNS];
static struct sock_fprog filter = {.filter = instructions};
static int numbers[LENGTH(calls)];

static bool add_rules(scmp_filter_ctx rules, const Call *call, int number) {
    if (!call->open_flags)
        return seccomp_rule_add(rules, SCMP_ACT_NOTIFY, number, 0) == 0;
    bool added = true;
    for (int i = 0; i < LENGTH(writing_flags); i++)
        added &= seccomp_rule_add(rules, SCMP_ACT_NOTIFY, number, 1,
                                  SCMP_CMP32((unsigned)call->open_flags - 1, SCMP_CMP_MASKED_EQ,
                                             writing_flags[i], writing_flags[i])) == 0;
    return added;
}

static bool make_filter(void) {
    scmp_filter_ctx rules = seccomp_init(SCMP_ACT_ALLOW);
    bool made = rules && seccomp_attr_set(rules, SCMP_FLTATR_ACT_BADARCH, SCMP_ACT_ALLOW) == 0;
    for (int i = 0; made && i < LENGTH(calls); i++) {
        numbers[i] = seccomp_syscall_resolve_name(calls[i].name);
        made = numbers[i] < 0 || add_rules(rules, &calls[i], numbers[i]); // not every processor has each
    }
    int file = memfd_create("filter", MFD_CLOEXEC);
    ssize_t length =
        made && !seccomp_export_bpf(rules, file) ? pread(file, instructions, sizeof instructions, 0) : 0;
    filter.len = length > 0 ? (unsigned short)((size_t)length / sizeof instructions[0]) : 0;
    close(file);
    seccomp_release(rules);
    return filter.len;
}

// Older kernels lack the flag that keeps signals from interrupting a stopped call.
static int load_filter(void) {
    unsigned long flags = SECCOMP_FILTER_FLAG_NEW_LISTENER | SECCOMP_FILTER_FLAG_SPEC_ALLOW;
    long watch = syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, flags | SECCOMP_FILTER_FLAG_WAIT_KILLABLE_RECV,
                         &filter);
    return (int)(watch < 0 && errno == EINVAL ? syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, flags, &filter)
                                              : watch);
}

typedef struct {
    char byte;
    struct iovec data;
    _Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof(int))];
    struct msghdr message;
} Parcel;

static void parcel_open(Parcel *parcel) {
    *parcel = (Parcel){.data = {&parcel->byte, 1},
                       .message = {.msg_iov = &parcel->data,
                                   .msg_iovlen = 1,
                                   .msg_control = parcel->control,
                                   .msg_controllen = sizeof parcel->control}};
}

bool watch_begin(int socket) {
    int watch = load_filter();
    if (watch < 0 && errno == EACCES && prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0) // as all but root must
        watch = load_filter();
    Parcel parcel;
    parcel_open(&parcel);
    struct cmsghdr *header = (struct cmsghdr *)parcel.control;
    *header = (struct cmsghdr){
        .cmsg_len = CMSG_LEN(sizeof watch), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS};
    memcpy(CMSG_DATA(header), &watch, sizeof watch);
    return watch >= 0 && sendmsg(socket, &parcel.message, 0) == 1 && close(watch) == 0;
}

int watch_accept(int socket) {
    Parcel parcel;
    parcel_open(&parcel);
    int watch = -1;
    if (recvmsg(socket, &parcel.message, MSG_CMSG_CLOEXEC) == 1 && CMSG_FIRSTHDR(&parcel.message))
        memcpy(&watch, CMSG_DATA((struct cmsghdr *)parcel.control), sizeof watch);
    return watch;
}

// The C library's realpath would stop at what does not exist yet, and take /proc/self for ours.
static const char *resolve(Arena *arena, int process, char *rest, bool follows) {
    const char *done = "";
    for (int links = 0; rest && links < MOST_LINKS;) {
        const char *name = strsep(&rest, "/");
        if (!strcmp(name, "..") && *done)
            done = arena_strndup(arena, done, (size_t)(strrchr(done, '/') - done));
        if (!*name || !strcmp(name, ".") || !strcmp(name, ".."))
            continue;
        if (!strcmp(done, "/proc") && (!strcmp(name, "self") || !strcmp(name, "thread-self")))
            name = arena_printf(arena, "%d", process);
        char target[PATH_MAX];
        bool is_last = !rest || !rest[strspn(rest, "/")];
        const char *seen = arena_printf(arena, "/proc/%d/root%s/%s", process, done, name);
        ssize_t length = is_last && !follows ? -1 : readlink(seen, target, sizeof target);
        if (length <= 0) {
            done = arena_printf(arena, "%s/%s", done, name);
        } else {
            rest = arena_printf(arena, "%.*s/%s", (int)length, target, rest ? rest : "");
            done = *target == '/' ? "" : done;
            links++;
        }
    }
    return rest || !*done ? NULL : done;
}

typedef struct {
    Arena *arena;
    const struct seccomp_notif *call;
    int memory;
} Reading;

static uint64_t argument(const Reading *reading, int position) {
    return position ? reading->call->data.args[position - 1] : 0;
}

static bool read_memory(const Reading *reading, int position, void *bytes, size_t length) {
    return pread(reading->memory, bytes, length, (off_t)argument(reading, position)) > 0;
}

static const char *resolve_at(const Reading *reading, int folder, const char *path, bool follows) {
    int descriptor = folder ? (int)argument(reading, folder) : AT_FDCWD;
    char *whole = *path == '/' ? arena_strdup(reading->arena, path)
                  : descriptor == AT_FDCWD
                      ? arena_printf(reading->arena, "/proc/self/cwd/%s", path)
                      : arena_printf(reading->arena, "/proc/self/fd/%d/%s", descriptor, path);
    return resolve(reading->arena, (int)reading->call->pid, whole, follows || !*path);
}

static const char *read_path(const Reading *reading, int folder, int position, bool follows) {
    char path[PATH_MAX + 1] = "";
    if (argument(reading, position) && !read_memory(reading, position, path, PATH_MAX))
        return NULL;
    return *path || folder ? resolve_at(reading, folder, path, follows) : NULL;
}

static const char *read_address(const Reading *reading, const Call *call) {
    union {
        struct sockaddr_un local;
        char bytes[sizeof(struct sockaddr_un) + 1];
    } address = {.bytes = ""};
    size_t length = (uint32_t)argument(reading, call->address + 1);
    bool is_file = length <= sizeof address.local && read_memory(reading, call->address, &address, length) &&
                   address.local.sun_family == AF_UNIX && *address.local.sun_path;
    return is_file
               ? resolve_at(reading, 0, address.bytes + offsetof(struct sockaddr_un, sun_path), call->follows)
               : NULL;
}

static void read_touch(const Reading *reading, const Call *call, Touch *touch) {
    uint64_t how = 0, at_flags = argument(reading, call->at_flags);
    touch->kind = call->kind;
    if (call->open_how && read_memory(reading, call->open_how, &how, sizeof how) &&
        !(how & (O_ACCMODE | O_CREAT | O_TRUNC)))
        return;
    bool follows = at_flags & AT_SYMLINK_FOLLOW || (call->follows && !(at_flags & AT_SYMLINK_NOFOLLOW));
    touch->path =
        call->address ? read_address(reading, call) : read_path(reading, call->folder, call->path, follows);
    if (call->target && !(touch->target = read_path(reading, call->target_folder, call->target, false)))
        touch->path = NULL;
}

bool watch_receive(Arena *arena, int watch, Touch *touch) {
    struct pollfd wait = {watch, POLLIN, 0};
    struct seccomp_notif call = {0};
    if (poll(&wait, 1, 0) <= 0 || !(wait.revents & POLLIN) || ioctl(watch, SECCOMP_IOCTL_NOTIF_RECV, &call))
        return false;
    Reading reading = {arena, &call,
                       open(arena_printf(arena, "/proc/%u/mem", call.pid), O_RDONLY | O_CLOEXEC)};
    *touch = (Touch){.id = call.id, .kind = TOUCH_UNKNOWN};
    for (int i = 0; reading.memory >= 0 && i < LENGTH(calls); i++)
        if (numbers[i] == call.data.nr)
            read_touch(&reading, &calls[i], touch);
    if (reading.memory >= 0)
        close(reading.memory);
    return ioctl(watch, SECCOMP_IOCTL_NOTIF_ID_VALID, &call.id) == 0; // else it was killed meanwhile
}

bool watch_let_go(int watch, const Touch *touch) {
    struct seccomp_notif_resp answer = {touch->id, .flags = SECCOMP_USER_NOTIF_FLAG_CONTINUE};
    return ioctl(watch, SECCOMP_IOCTL_NOTIF_SEND, &answer) == 0;
}

// Goes through all the steps with a child, whose call can do no harm.
static const char *try_watching(int watch) {
    Arena arena = {0};
    Touch touch;
    poll(&(struct pollfd){watch, POLLIN, 0}, 1, PROBE_MS);
    bool is_read = watch_receive(&arena, watch, &touch) && touch.path && !strcmp(touch.path, "/proc");
    arena_free(&arena);
    if (!is_read)
        return "this process may not read its children's memory";
    return watch_let_go(watch, &touch) ? NULL : "Linux is older than 5.5";
}

const char *watch_obstacle(void) {
    static const char refused[] = "seccomp notifications are forbidden here, or in use already";
    int sockets[2];
    if (!make_filter() || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets))
        return refused;
    pid_t child = fork();
    if (child == 0) {
        // Or the watch would live on in that end's queue if we were killed, and the child would wait forever.
        close(sockets[0]);
        _exit(watch_begin(sockets[1]) && mkdir("/proc", 0));
    }
    close(sockets[1]);
    int watch = watch_accept(sockets[0]);
    const char *obstacle = watch < 0 ? refused : try_watching(watch);
    close(sockets[0]);
    if (watch >= 0)
        close(watch);
    if (child > 0)
        waitpid(child, NULL, 0);
    return obstacle;
}
