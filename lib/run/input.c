// The spool of standard input, and the pipes that replay it.
#include "run/input.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "base/diag.h"

enum { CHUNK = 64 * 1024 };

static const struct pollfd nothing = {.fd = -1};
static const struct pollfd more_input = {.fd = STDIN_FILENO, .events = POLLIN};

Spool spool_open(const char *path) {
    int file = open(path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    if (file < 0)
        die("%s: %s", path, strerror(errno));
    return (Spool){.file = file};
}

static bool is_ready(struct pollfd wanted) {
    return poll(&wanted, 1, 0) > 0;
}

static void fill(Spool *spool) {
    char bytes[CHUNK];
    ssize_t length = read(STDIN_FILENO, bytes, sizeof bytes);
    if (length < 0 && (errno == EINTR || errno == EAGAIN))
        return;
    if (length <= 0) {
        spool->is_complete = true;
        return;
    }
    ssize_t written = write(spool->file, bytes, (size_t)length);
    if (written != length)
        die("saving standard input: %s", strerror(written < 0 ? errno : ENOSPC));
    spool->length += length;
}

int feed_open(Feed *feed) {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) || fcntl(ends[1], F_SETFL, O_NONBLOCK))
        die("pipe: %s", strerror(errno));
    *feed = (Feed){.pipe = ends[1]};
    return ends[0];
}

static void send_chunk(Feed *feed, const Spool *spool) {
    char bytes[CHUNK];
    ssize_t length = pread(spool->file, bytes, sizeof bytes, feed->sent);
    if (length <= 0)
        die("replaying standard input: %s", strerror(length < 0 ? errno : EIO));
    ssize_t written = write(feed->pipe, bytes, (size_t)length);
    if (written >= 0)
        feed->sent += written;
    else if (errno != EAGAIN && errno != EINTR)
        feed_close(feed); // the run has closed its input
}

struct pollfd feed_advance(Feed *feed, Spool *spool) {
    if (feed->pipe < 0)
        return nothing;
    struct pollfd room = {.fd = feed->pipe, .events = POLLOUT};
    if (feed->sent == spool->length && !spool->is_complete) {
        if (!is_ready(room))
            return room;
        if (is_ready(more_input))
            fill(spool);
    }
    if (feed->sent < spool->length) {
        send_chunk(feed, spool);
        return feed->pipe < 0 ? nothing : room;
    }
    if (!spool->is_complete)
        return more_input;
    feed_close(feed);
    return nothing;
}

void feed_close(Feed *feed) {
    if (feed->pipe >= 0)
        close(feed->pipe);
    feed->pipe = -1;
}
