// Keeps the journal, and replays it: in the job, in its guardian, or in a later job.
#include "disk/undo.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

// The guardian touches the log at each beat, which dates its own death. Later changes are not the job's.
enum { BEAT_MS = 20, SLACK_MS = 100, DYING_MS = 300, NANOSECONDS_PER_MS = 1000000, MS_PER_SECOND = 1000 };

static const char journal_prefix[] = "job.";

typedef struct {
    struct stat status;
    size_t path_length;
} Record;

static int open_in(const char *folder, const char *name, int flags) {
    Arena arena = {0};
    int file = open(arena_printf(&arena, "%s/%s", folder, name), flags | O_CLOEXEC, 0600);
    arena_free(&arena);
    return file;
}

static void remove_journal(const char *folder) {
    Arena arena = {0};
    unlink(arena_printf(&arena, "%s/log", folder)); // without it the rest means nothing
    Paths names = path_children(&arena, folder);
    EACH (name, names)
        unlink(arena_printf(&arena, "%s/%s", folder, *name));
    rmdir(folder);
    arena_free(&arena);
}

// A last record that was cut short belongs to a change that never happened.
static States read_log(Arena *arena, const char *folder) {
    States states = {0};
    FILE *log = fopen(arena_printf(arena, "%s/log", folder), "re");
    if (!log)
        return states;
    for (Record record; fread(&record, sizeof record, 1, log) && record.path_length < 1 << 16;) {
        char *path = arena_alloc(arena, record.path_length + 1);
        if (!fread(path, record.path_length, 1, log) || *path != '/')
            break;
        FileState state = {path, record.status, arena_printf(arena, "%s/%d", folder, states.count)};
        *PUSH(arena, states) = state;
    }
    fclose(log);
    return states;
}

static void leave_to_stranger(Arena *arena, const char *folder, const FileState *state) {
    char *kept = arena_printf(arena, "%s/kept.XXXXXX", path_parent(arena, folder));
    int file = S_ISREG(state->status.st_mode) ? mkstemp(kept) : -1;
    if (file >= 0 && close(file) == 0 && rename(state->copy, kept) == 0)
        warn("%s: another process has written it too, so it stays as it is; what it held before is in %s",
             state->path, kept);
    else
        warn("%s: another process has written it too, so it stays as it is", state->path);
}

// A power cut may have lost the copy, and then the file itself is the better of the two.
static bool is_intact(const FileState *state) {
    struct stat copy = path_status(state->copy);
    return !S_ISREG(state->status.st_mode) || (copy.st_mode && copy.st_size == state->status.st_size);
}

// For a job that died at this time.
static bool restore(const char *folder, struct timespec death) {
    Arena arena = {0};
    States saved = read_log(&arena, folder), ours = {0};
    EACH (state, saved) {
        struct stat now = path_status(state->path);
        if (now.st_mode && !S_ISDIR(now.st_mode) && time_is_after(now.st_ctim, death) &&
            (time_is_after(now.st_mtim, death) || now.st_ino != state->status.st_ino))
            leave_to_stranger(&arena, folder, state);
        else if (is_intact(state))
            *PUSH(&arena, ours) = *state;
    }
    bool done = states_apply(&ours);
    if (done && ours.count)
        warn("%s%s: restored, after a job that was killed", ours.at[0].path,
             ours.count > 1 ? arena_printf(&arena, " and %d more", ours.count - 1) : "");
    done = done && truncate(arena_printf(&arena, "%s/log", folder), 0) == 0;
    arena_free(&arena);
    return done;
}

static void recover(Arena *arena, const char *folder) {
    struct stat log = path_status(arena_printf(arena, "%s/log", folder));
    FILE *message = fopen(arena_printf(arena, "%s/message", folder), "re");
    for (int c; message && (c = getc(message)) != EOF;)
        fputc(c, stderr);
    if (message)
        fclose(message);
    long late = log.st_mtim.tv_nsec / NANOSECONDS_PER_MS + SLACK_MS;
    struct timespec death = {log.st_mtim.tv_sec + late / MS_PER_SECOND,
                             late % MS_PER_SECOND * NANOSECONDS_PER_MS};
    if (log.st_size && !restore(folder, death))
        warn("%s: it has originals of files that cannot be put back; remove the cause, or this folder",
             folder);
    else
        remove_journal(folder);
}

// The job locks `owner` while it lives, and its guardian the folder.
void undo_recover(const char *home) {
    Arena arena = {0};
    Paths names = path_children(&arena, home);
    EACH (name, names) {
        const char *folder = arena_printf(&arena, "%s/%s", home, *name);
        int owner =
            strncmp(*name, journal_prefix, strlen(journal_prefix)) ? -1 : open_in(folder, "owner", O_RDWR);
        if (owner < 0)
            continue;
        int guarded = flock(owner, LOCK_EX | LOCK_NB) ? -1 : open_in(folder, ".", O_RDONLY);
        if (guarded >= 0) {
            flock(guarded, LOCK_EX);
            recover(&arena, folder);
            close(guarded);
        }
        close(owner);
    }
    arena_free(&arena);
}

// The pipe names each writing process group, and closes when the job ends.
static _Noreturn void guard(const char *folder, int pipe, int lock) {
    enum { PIPE = 3, LOCK };
    setsid();
    int kept[] = {fcntl(pipe, F_DUPFD, LOCK + 1), fcntl(lock, F_DUPFD, LOCK + 1)};
    dup2(kept[0], PIPE);
    dup2(kept[1], LOCK);
    int message = open_in(folder, "message", O_WRONLY | O_CREAT);
    for (int stream = 0; stream < PIPE; stream++)
        if (dup2(message, stream) < 0)
            close(stream);
    closefrom(LOCK + 1);
    pid_t writer = 0;
    while (poll(&(struct pollfd){PIPE, POLLIN, 0}, 1, BEAT_MS) <= 0 || read(PIPE, &writer, sizeof writer) > 0)
        utimensat(LOCK, "log", NULL, 0);
    // A call that is under way still takes effect. Zombies count as alive, so the wait has a limit.
    for (int waited = 0; writer && waited < DYING_MS && kill(-writer, SIGKILL) == 0; waited++)
        poll(NULL, 0, 1);
    _exit(!restore(folder, time_of_day()));
}

static bool start_guardian(Undo *undo) {
    int ends[2], lock = open_in(undo->folder, ".", O_RDONLY);
    if (lock < 0 || flock(lock, LOCK_EX) || pipe2(ends, O_CLOEXEC) || (undo->guardian = fork()) < 0)
        return false;
    if (!undo->guardian)
        guard(undo->folder, ends[0], lock);
    close(ends[0]);
    close(lock);
    undo->guardian_pipe = ends[1];
    return true;
}

// `owner` gets its name only when it is locked, or another job could take this one for dead.
static bool open_journal(Undo *undo) {
    char *folder = arena_printf(&undo->arena, "%s/%sXXXXXX", undo->home, journal_prefix);
    if (!mkdtemp(folder) || !(undo->folder = strdup(folder)))
        return false;
    undo->owner = open_in(folder, "new", O_RDWR | O_CREAT);
    undo->log = open_in(folder, "log", O_WRONLY | O_CREAT | O_APPEND);
    if (undo->owner >= 0 && undo->log >= 0 && flock(undo->owner, LOCK_EX) == 0 &&
        rename(arena_printf(&undo->arena, "%s/new", folder),
               arena_printf(&undo->arena, "%s/owner", folder)) == 0 &&
        start_guardian(undo))
        return true;
    int cause = errno;
    remove_journal(folder);
    free(undo->folder);
    undo->folder = NULL;
    errno = cause;
    return false;
}

static void name_writer(Undo *undo, pid_t writer) {
    if (writer != undo->writer && write(undo->guardian_pipe, &writer, sizeof writer) == sizeof writer)
        undo->writer = writer;
}

// The same file may have been changed under another of its names.
static const FileState *saved_alias(const Undo *undo, const char *path) {
    struct stat now = path_status(path);
    if (!S_ISREG(now.st_mode) || now.st_nlink == 1)
        return NULL;
    EACH (state, undo->saved)
        if (state->status.st_ino == now.st_ino && state->status.st_dev == now.st_dev)
            return state;
    return NULL;
}

bool undo_save(Undo *undo, pid_t writer, const char *path) {
    Arena *arena = undo->numbers.arena = &undo->arena;
    if (map_find(&undo->numbers, path))
        return true;
    if (!undo->folder && !open_journal(undo))
        return false;
    name_writer(undo, writer);
    FileState state;
    const char *copy = arena_printf(arena, "%s/%d", undo->folder, undo->saved.count);
    const FileState *alias = saved_alias(undo, path);
    if (!state_save(&state, arena_strdup(arena, path), alias ? alias->copy : path, copy))
        return false;
    state.status = alias ? alias->status : state.status;
    Record record = {state.status, strlen(path)};
    struct iovec parts[] = {{&record, sizeof record}, {(void *)path, record.path_length}};
    errno = ENOSPC; // what a short write means
    if (writev(undo->log, parts, LENGTH(parts)) != (ssize_t)(sizeof record + record.path_length))
        return false;
    *PUSH(arena, undo->saved) = state;
    map_enter(&undo->numbers, path)->number = undo->saved.count;
    return true;
}

void undo_hold(Undo *undo, const char *path) {
    const MapEntry *entry = map_find(&undo->numbers, path);
    const FileState *state = entry ? &undo->saved.at[entry->number - 1] : NULL;
    if (state && S_ISREG(state->status.st_mode) && path_status(path).st_ino == state->status.st_ino)
        (void)!link(path, state_twin(&undo->arena, state));
}

static void clear_memory(Undo *undo) {
    arena_free(&undo->arena);
    undo->saved = (States){0};
    undo->numbers = (Map){0};
    strangers_forget(&undo->strangers);
}

void undo_forget(Undo *undo) {
    if (!undo->folder)
        return;
    if (ftruncate(undo->log, 0))
        die("%s: %s", undo->folder, strerror(errno));
    name_writer(undo, 0);
    EACH (state, undo->saved)
        if (state->status.st_mode) {
            unlink(state->copy);
            unlink(state_twin(&undo->arena, state));
        }
    clear_memory(undo);
}

static void dismiss_guardian(Undo *undo) {
    kill(undo->guardian, SIGKILL);
    waitpid(undo->guardian, NULL, 0);
    close(undo->guardian_pipe);
    close(undo->log);
    close(undo->owner);
    free(undo->folder);
    undo->folder = NULL;
    undo->writer = 0;
}

bool undo_roll_back(Undo *undo) {
    States ours = {0};
    EACH (state, undo->saved)
        if (strangers_wrote(&undo->strangers, state->path))
            leave_to_stranger(&undo->arena, undo->folder, state);
        else
            *PUSH(&undo->arena, ours) = *state;
    if (states_apply(&ours)) {
        undo_forget(undo);
        return true;
    }
    warn("%s: it keeps the originals, and the next start will try again to put them back", undo->folder);
    futimens(undo->log, NULL);
    dismiss_guardian(undo);
    clear_memory(undo);
    return false;
}

void undo_close(Undo *undo) {
    if (!undo->folder)
        return;
    remove_journal(undo->folder);
    dismiss_guardian(undo);
}
