// Copies files with their attributes, and brings a set of paths into given states.
#include "disk/state.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/sendfile.h>
#include <sys/xattr.h>
#include <time.h>
#include <unistd.h>

enum { BLOCK = 1 << 16, LONGEST_STEP = 1 << 30 };

bool path_is_within(const char *path, const char *folder) {
    size_t length = strcmp(folder, "/") ? strlen(folder) : 0;
    return !strncmp(path, folder, length) && (!path[length] || path[length] == '/');
}

const char *path_parent(Arena *arena, const char *path) {
    size_t length = (size_t)(strrchr(path, '/') - path);
    return length ? arena_strndup(arena, path, length) : "/";
}

static bool is_direct(const char *path) {
    Arena arena = {0};
    char real[PATH_MAX];
    const char *parent = path_parent(&arena, path);
    bool direct = realpath(parent, real) && !strcmp(parent, real);
    arena_free(&arena);
    return direct;
}

struct stat path_status(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 && is_direct(path) ? status : (struct stat){0};
}

Paths path_children(Arena *arena, const char *path) {
    Paths names = {0};
    DIR *folder = S_ISDIR(path_status(path).st_mode) ? opendir(path) : NULL;
    if (!folder)
        return names;
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            *PUSH(arena, names) = arena_strdup(arena, entry->d_name);
    closedir(folder);
    return names;
}

void path_open_up(const char *path) {
    mode_t mode = path_status(path).st_mode;
    if (S_ISDIR(mode) && (mode & S_IRWXU) != S_IRWXU)
        chmod(path, (mode & PERMISSIONS) | S_IRWXU);
}

// Also a file of ours whose mode forbids it.
static int open_anyway(const char *path, int access) {
    int file = open(path, access | O_NOFOLLOW | O_CLOEXEC);
    struct stat status;
    if (file >= 0 || errno != EACCES || lstat(path, &status) || status.st_uid != geteuid())
        return file;
    chmod(path, (status.st_mode & PERMISSIONS) | S_IRUSR | S_IWUSR);
    file = open(path, access | O_NOFOLLOW | O_CLOEXEC);
    chmod(path, status.st_mode & PERMISSIONS);
    return file;
}

static void copy_attributes(int from, int to) {
    static char names[XATTR_LIST_MAX], value[XATTR_SIZE_MAX];
    ssize_t length = flistxattr(from, names, sizeof names);
    for (const char *name = names; name < names + length; name += strlen(name) + 1) {
        ssize_t size = strstr(name, ".overlay.") ? -1 : fgetxattr(from, name, value, sizeof value);
        if (size >= 0)
            fsetxattr(to, name, value, (size_t)size, 0);
    }
}

static bool copy_bytes(int from, int to) {
    ssize_t length;
    do { // the first shares blocks where the file system can
        length = copy_file_range(from, NULL, to, NULL, LONGEST_STEP, 0);
        length = length >= 0 ? length : sendfile(to, from, NULL, LONGEST_STEP);
    } while (length > 0);
    return length == 0 && ftruncate(to, lseek(to, 0, SEEK_CUR)) == 0;
}

// Closes `to`, which may be -1. The old length is cut last, so that a full disk has room for the same again.
static bool copy_into(const char *source, int to) {
    int from = to < 0 ? -1 : open_anyway(source, O_RDONLY);
    bool copied = from >= 0 && copy_bytes(from, to);
    int cause = errno;
    if (copied)
        copy_attributes(from, to);
    if (from >= 0)
        close(from);
    if (to >= 0 && close(to) && copied)
        return false;
    errno = cause;
    return copied;
}

static bool copy_to_new(const char *source, const char *path, mode_t mode) {
    if (S_ISREG(mode))
        return copy_into(source, open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600));
    char target[PATH_MAX] = "";
    return readlink(source, target, sizeof target - 1) >= 0 && symlink(target, path) == 0;
}

static bool has_copy(mode_t mode) {
    return S_ISREG(mode) || S_ISLNK(mode);
}

bool state_save(FileState *state, const char *path, const char *source, const char *copy) {
    *state = (FileState){path, path_status(source), copy};
    if (!has_copy(state->status.st_mode))
        return true;
    if (copy_to_new(source, copy, state->status.st_mode))
        return true;
    int cause = errno;
    unlink(copy);
    errno = cause;
    return false;
}

const char *state_twin(Arena *arena, const FileState *state) {
    return arena_printf(arena, "%s.twin", state->copy);
}

static bool same_targets(const char *first, const char *second) {
    char a[PATH_MAX] = "", b[PATH_MAX] = "";
    return readlink(first, a, sizeof a - 1) >= 0 && readlink(second, b, sizeof b - 1) >= 0 && !strcmp(a, b);
}

static bool same_bytes(const char *first, const char *second) {
    static char blocks[2][BLOCK];
    int files[] = {open_anyway(first, O_RDONLY), open_anyway(second, O_RDONLY)};
    bool same = files[0] >= 0 && files[1] >= 0;
    for (ssize_t length = 1; same && length;) {
        length = read(files[0], blocks[0], BLOCK);
        same = length >= 0 && read(files[1], blocks[1], BLOCK) == length &&
               !memcmp(blocks[0], blocks[1], (size_t)length);
    }
    for (int i = 0; i < 2; i++)
        if (files[i] >= 0)
            close(files[i]);
    return same;
}

static int by_path(const void *a, const void *b) {
    return strcmp(((const FileState *)a)->path, ((const FileState *)b)->path);
}

void states_sort(States *states) {
    if (states->count)
        qsort(states->at, (size_t)states->count, sizeof(FileState), by_path);
}

// Whether what is there has to go, rather than be changed into the state.
static bool is_in_the_way(Arena *arena, const FileState *state, const struct stat *now) {
    if ((now->st_mode & S_IFMT) != (state->status.st_mode & S_IFMT))
        return true;
    if (S_ISLNK(now->st_mode))
        return !same_targets(state->copy, state->path);
    if (!S_ISREG(now->st_mode) || now->st_ino == state->status.st_ino)
        return false;
    // Another file, whose other names must not see the change.
    return now->st_nlink > 1 || access(state_twin(arena, state), F_OK) == 0;
}

// A folder stays while it holds what others have put there.
static bool clear(Arena *arena, const FileState *state) {
    struct stat now = path_status(state->path);
    return !now.st_mode || !is_in_the_way(arena, state, &now) || remove(state->path) == 0 ||
           (errno == ENOTEMPTY && !state->status.st_mode);
}

static bool fill(Arena *arena, const FileState *state) {
    const char *path = state->path;
    mode_t mode = state->status.st_mode;
    if (!is_direct(path))
        return true;
    bool exists = path_status(path).st_mode || (S_ISREG(mode) && link(state_twin(arena, state), path) == 0);
    if (!exists)
        return has_copy(mode)  ? copy_to_new(state->copy, path, mode)
               : S_ISDIR(mode) ? mkdir(path, S_IRWXU) == 0
                               : mknod(path, mode, state->status.st_rdev) == 0;
    if (!S_ISREG(mode) || same_bytes(state->copy, path))
        return true;
    int file = open_anyway(path, O_WRONLY);
    return file >= 0 ? copy_into(state->copy, file) : !unlink(path) && copy_to_new(state->copy, path, mode);
}

// Only the owner may set these, and another's file is whole without them.
static void set_details(const FileState *state) {
    const struct stat *wanted = &state->status, now = path_status(state->path);
    if ((now.st_mode & S_IFMT) != (wanted->st_mode & S_IFMT))
        return;
    if (now.st_uid != wanted->st_uid || now.st_gid != wanted->st_gid)
        (void)!lchown(state->path, wanted->st_uid, wanted->st_gid);
    if (!S_ISLNK(now.st_mode) && path_status(state->path).st_mode != wanted->st_mode)
        chmod(state->path, wanted->st_mode & PERMISSIONS);
    if (time_is_after(now.st_mtim, wanted->st_mtim) || time_is_after(wanted->st_mtim, now.st_mtim))
        utimensat(AT_FDCWD, state->path, (struct timespec[]){wanted->st_atim, wanted->st_mtim},
                  AT_SYMLINK_NOFOLLOW);
}

static bool complain(const FileState *state) {
    warn("%s: %s", state->path, strerror(errno));
    return false;
}

// What goes away goes first, which makes room.
bool states_apply(States *states) {
    Arena arena = {0};
    bool done = true;
    states_sort(states);
    EACH (state, *states)
        path_open_up(state->path);
    bool *is_stuck = NEW_ARRAY(&arena, bool, states->count);
    for (int i = states->count - 1; i >= 0; i--)
        is_stuck[i] = !clear(&arena, &states->at[i]) && !complain(&states->at[i]);
    for (int i = 0; i < states->count; i++) {
        const FileState *state = &states->at[i];
        done &= !is_stuck[i] && (!state->status.st_mode || fill(&arena, state) || complain(state));
    }
    for (int i = states->count - 1; i >= 0; i--)
        if (states->at[i].status.st_mode)
            set_details(&states->at[i]);
    arena_free(&arena);
    return done;
}

bool time_is_after(struct timespec a, struct timespec b) {
    return a.tv_sec != b.tv_sec ? a.tv_sec > b.tv_sec : a.tv_nsec > b.tv_nsec;
}

struct timespec time_of_day(void) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return now;
}
