// The real files and descriptors behind the conditional ones of models/files.
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/magic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "disk/state.h"
#include "run/journal.h"
#include "runtime/jni/jni_support.h"

static const long nanoseconds_per_second = 1000000000;

// Empty if it is too long for the kernel too.
static const char *path_of(JNIEnv *env, jstring string, char path[PATH_MAX]) {
    memset(path, 0, PATH_MAX);
    if ((*env)->GetStringUTFLength(env, string) < PATH_MAX)
        (*env)->GetStringUTFRegion(env, string, 0, (*env)->GetStringLength(env, string), path);
    return path;
}

#define PATH(string) path_of(env, string, (char[PATH_MAX]){0})

// Closing any descriptor of a file ends all of the process's locks on it, so ours stay open while it has one.
enum { MOST_KEPT = 256 };
static int kept[MOST_KEPT], kept_count;

// A query by open file description sees the process's own locks too.
static bool is_locked(int file) {
    struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    return fcntl(file, F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
}

static void close_unlocked(void) {
    for (int i = kept_count - 1; i >= 0; i--)
        if (!is_locked(kept[i])) {
            close(kept[i]);
            kept[i] = kept[--kept_count];
        }
}

static bool is_kept(int file) {
    for (int i = 0; i < kept_count; i++)
        if (kept[i] == file)
            return true;
    return false;
}

// False if that fails, or a lock had to be given up.
static bool let_go(int file) {
    close_unlocked();
    if (!is_locked(file))
        return close(file) == 0;
    if (kept_count == MOST_KEPT)
        return false;
    kept[kept_count++] = file;
    return true;
}

NATIVE(jboolean, filesAreProtected) {
    return journal_protects_files();
}

// Whether removing it and making it anew would lose nothing. Security labels come back by themselves.
static bool is_plain(const char *path, const struct stat *status) {
    char names[PATH_MAX];
    ssize_t length = llistxattr(path, names, sizeof names);
    bool plain = status->st_uid == geteuid() && status->st_gid == getegid();
    for (const char *name = names; name < names + length; name += strlen(name) + 1)
        plain &= !strcmp(name, "security.selinux");
    return plain &&
           (S_ISREG(status->st_mode) ? (status->st_mode & S_IRUSR) != 0
                                     : S_ISDIR(status->st_mode) && (status->st_mode & S_IRWXU) == S_IRWXU);
}

NATIVE(jlongArray, fileStatus, jstring string) {
    const char *path = PATH(string);
    struct stat status;
    if (lstat(path, &status))
        return NULL;
    jlong fields[] = {status.st_mode, status.st_size,
                      status.st_mtim.tv_sec * nanoseconds_per_second + status.st_mtim.tv_nsec,
                      is_plain(path, &status), S_ISREG(status.st_mode) && status.st_nlink > 1};
    jlongArray array = (*env)->NewLongArray(env, LENGTH(fields));
    (*env)->SetLongArrayRegion(env, array, 0, LENGTH(fields), fields);
    return array;
}

static bool is_mapped(const char *path) {
    FILE *maps = fopen("/proc/self/maps", "re");
    bool found = !maps;
    for (char line[PATH_MAX + 128]; !found && fgets(line, sizeof line, maps);)
        found = strstr(line, path);
    if (maps)
        fclose(maps);
    return found;
}

static bool is_same_file(const struct stat *a, const struct stat *b) {
    return a->st_ino == b->st_ino && a->st_dev == b->st_dev;
}

NATIVE(jint, timesOpen, jstring string) {
    const char *path = PATH(string);
    struct stat file, other;
    if (lstat(path, &file))
        return 0;
    DIR *descriptors = opendir("/proc/self/fd");
    if (!descriptors)
        return -1;
    int count = 0;
    for (const struct dirent *entry; (entry = readdir(descriptors));)
        count += !fstatat(dirfd(descriptors), entry->d_name, &other, 0) && is_same_file(&other, &file) &&
                 !is_kept((int)strtol(entry->d_name, NULL, 10));
    closedir(descriptors);
    return S_ISREG(file.st_mode) && is_mapped(path) ? -1 : count;
}

static bool write_bytes(JNIEnv *env, const char *path, jbyteArray array, jint length) {
    int file = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (file < 0)
        return false;
    jbyte *bytes = (*env)->GetPrimitiveArrayCritical(env, array, NULL);
    bool written = write(file, bytes, (size_t)length) == length;
    (*env)->ReleasePrimitiveArrayCritical(env, array, bytes, JNI_ABORT);
    return let_go(file) && written;
}

static bool put(JNIEnv *env, const char *path, jint mode, jbyteArray bytes, jint length, jlong time) {
    struct stat old = {0};
    if (lstat(path, &old) == 0 && ((old.st_mode ^ (mode_t)mode) & S_IFMT || !(old.st_mode & S_IWUSR))) {
        if (remove(path))
            return false;
        old.st_mode = 0;
    }
    if (!mode)
        return true;
    struct timespec times[] = {{.tv_nsec = UTIME_OMIT},
                               {time / nanoseconds_per_second, time % nanoseconds_per_second}};
    return (S_ISDIR(mode) ? old.st_mode || mkdir(path, S_IRWXU) == 0
                          : write_bytes(env, path, bytes, length)) &&
           (old.st_mode == (mode_t)mode || chmod(path, (mode_t)mode & PERMISSIONS) == 0) &&
           utimensat(AT_FDCWD, path, times, 0) == 0;
}

NATIVE(jboolean, putFile, jstring path, jint mode, jbyteArray bytes, jint length, jlong time) {
    return put(env, PATH(path), mode, bytes, length, time);
}

NATIVE(jboolean, reportFile, jint node, jstring path, jint mode, jbyteArray bytes, jint length, jlong time) {
    const char *stand_in = journal_new_path();
    bool made = put(env, stand_in, mode, bytes, length, time);
    if (made)
        journal_file(node, PATH(path), stand_in);
    return made;
}

static jint read_at(JNIEnv *env, int file, jbyteArray array, jlong position) {
    size_t length = (size_t)(*env)->GetArrayLength(env, array);
    jbyte *bytes = (*env)->GetPrimitiveArrayCritical(env, array, NULL);
    ssize_t count = pread(file, bytes, length, position);
    (*env)->ReleasePrimitiveArrayCritical(env, array, bytes, 0);
    return (jint)count;
}

NATIVE(jint, readAt, jint file, jbyteArray array, jlong position) {
    return read_at(env, file, array, position);
}

NATIVE(jint, readFile, jstring path, jbyteArray array) {
    int file = open(PATH(path), O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return -1;
    jint count = read_at(env, file, array, 0);
    return let_go(file) ? count : -1;
}

// Files of /proc and /sys are regular too, but change as they are read.
NATIVE(jlongArray, descriptorStatus, jint file) {
    struct stat status;
    struct statfs system;
    int flags = fcntl(file, F_GETFL);
    if (flags < 0 || flags & O_DIRECT || fstat(file, &status) || !S_ISREG(status.st_mode) ||
        fstatfs(file, &system) || system.f_type == PROC_SUPER_MAGIC || system.f_type == SYSFS_MAGIC)
        return NULL;
    jlong fields[] = {lseek(file, 0, SEEK_CUR), status.st_size, (flags & O_ACCMODE) != O_WRONLY,
                      (flags & O_ACCMODE) != O_RDONLY, (flags & O_APPEND) != 0};
    jlongArray array = (*env)->NewLongArray(env, LENGTH(fields));
    (*env)->SetLongArrayRegion(env, array, 0, LENGTH(fields), fields);
    return array;
}

NATIVE(jstring, descriptorPath, jint file) {
    char link[32], path[PATH_MAX] = "";
    snprintf(link, sizeof link, "/proc/self/fd/%d", file);
    return (*env)->NewStringUTF(env, readlink(link, path, sizeof path - 1) > 0 ? path : "");
}

NATIVE(jboolean, restoreDescriptor, jint file, jstring path, jlong position) {
    struct stat held, named;
    if (path && (fstat(file, &held) || stat(PATH(path), &named) || !is_same_file(&held, &named))) {
        int fresh = open(PATH(path), fcntl(file, F_GETFL) | O_CLOEXEC);
        bool replaced =
            fresh >= 0 && dup3(fresh, file, fcntl(file, F_GETFD) & FD_CLOEXEC ? O_CLOEXEC : 0) == file;
        if (fresh >= 0)
            close(fresh);
        if (!replaced)
            return false;
    }
    return lseek(file, position, SEEK_SET) == position;
}
