// Counts inotify's events. The kernel may merge or drop some, which can hide a stranger but never invents
// one.
#include "disk/strangers.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdalign.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "disk/state.h"

static void count_event(Strangers *strangers, const struct inotify_event *event) {
    const MapEntry *folder = map_find_bytes(&strangers->folders, &event->wd, sizeof event->wd);
    if (!folder || !event->len)
        return;
    Arena arena = {0};
    MapEntry *writes =
        map_find(&strangers->writes, arena_printf(&arena, "%s/%s", (char *)folder->pointer, event->name));
    if (writes)
        writes->number--;
    arena_free(&arena);
}

static void count_events(Strangers *strangers) {
    static alignas(struct inotify_event) char block[1 << 14];
    for (ssize_t length; (length = read(strangers->events, block, sizeof block)) > 0;)
        for (const char *at = block; at < block + length;) {
            const struct inotify_event *event = (const void *)at;
            count_event(strangers, event);
            at += sizeof *event + event->len;
        }
}

// The kernel refuses a lease then. Should it break ours in that instant, its signal is one that does nothing.
static bool is_open_for_writing(const char *path) {
    int file = S_ISREG(path_status(path).st_mode) ? open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC) : -1;
    if (file < 0)
        return false;
    bool is_refused =
        fcntl(file, F_SETSIG, SIGURG) == 0 && fcntl(file, F_SETLEASE, F_RDLCK) != 0 && errno == EAGAIN;
    close(file);
    return is_refused;
}

void strangers_expect(Strangers *strangers, const char *path, int writes) {
    if (!strangers->is_open)
        strangers->events = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    strangers->is_open = true;
    strangers->folders.arena = strangers->writes.arena = &strangers->arena;
    count_events(strangers);
    if (!map_find(&strangers->writes, path)) {
        const char *folder = path_parent(&strangers->arena, path);
        int number = inotify_add_watch(strangers->events, folder, IN_CLOSE_WRITE | IN_MOVED_TO);
        map_enter_bytes(&strangers->folders, &number, sizeof number)->pointer =
            folder[1] ? (void *)folder : "";
        // The run's own writes to a file with one name all come after this.
        if (path_status(path).st_nlink == 1 && is_open_for_writing(path))
            map_enter(&strangers->writes, path)->number = INT_MIN / 2;
    }
    map_enter(&strangers->writes, path)->number += writes;
}

void strangers_expect_move(Strangers *strangers, const char *from, const char *to) {
    strangers_expect(strangers, from, 0);
    int open = (int)map_find(&strangers->writes, from)->number;
    strangers_expect(strangers, to, open > 0 ? open + 1 : 1);
}

bool strangers_wrote(Strangers *strangers, const char *path) {
    if (!strangers->is_open)
        return false;
    count_events(strangers);
    const MapEntry *writes = map_find(&strangers->writes, path);
    return writes && writes->number < 0;
}

// The descriptor stays, because closing one takes many milliseconds.
void strangers_forget(Strangers *strangers) {
    arena_free(&strangers->arena);
    strangers->folders = strangers->writes = (Map){0};
}
