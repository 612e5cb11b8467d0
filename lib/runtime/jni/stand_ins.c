// Lets the JDK read a stand-in for a file, by wrapping its native methods that open files or measure them.
// A file is known by its inode and time, so any path to it will do, and the substitution ends when it
// changes.
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <unistd.h>

#include "runtime/jni/jni_support.h"

typedef struct {
    struct stat original;
    const char *path;
} StandIn;

enum { RANDOM_ACCESS_READS = 1 }; // RandomAccessFile.O_RDONLY

// Filled before the program starts, and only read from then on.
static Arena lasting;
static VEC(StandIn) stand_ins;

static struct {
    void (*open_input)(JNIEnv *, jobject, jstring);
    void (*open_output)(JNIEnv *, jobject, jstring, jboolean);
    void (*open_random)(JNIEnv *, jobject, jstring, jint);
    jlong (*length)(JNIEnv *, jobject, jobject);
    jint (*open_path)(JNIEnv *, jclass, jlong, jint, jint);
    jint (*stat_path)(JNIEnv *, jclass, jlong, jobject); // Java 17's gives nothing, and ignores the result
    void (*lstat_path)(JNIEnv *, jclass, jlong, jobject);
} real;

static const StandIn *stand_in_for(const char *path, int flags) {
    struct stat now;
    if (fstatat(AT_FDCWD, path, &now, flags) != 0)
        return NULL;
    EACH (each, stand_ins)
        if (now.st_dev == each->original.st_dev && now.st_ino == each->original.st_ino &&
            !memcmp(&now.st_mtim, &each->original.st_mtim, sizeof now.st_mtim))
            return each;
    return NULL;
}

// Before it is written, the file gets the stand-in's bytes. If that is not allowed, neither is the writing.
static void make_real(const char *path, const StandIn *stand_in) {
    int to = open(path, O_WRONLY | O_TRUNC | O_CLOEXEC);
    if (to < 0)
        return;
    int from = open(stand_in->path, O_RDONLY | O_CLOEXEC);
    ssize_t sent;
    while ((sent = sendfile(to, from, NULL, INT32_MAX)) > 0)
        continue;
    if (sent < 0)
        die("%s: %s", path, strerror(errno));
    close(from);
    close(to);
}

// NULL if the path itself is to be used.
static const char *redirect(const char *path, bool writes, int flags) {
    const StandIn *stand_in = path ? stand_in_for(path, flags) : NULL;
    if (stand_in && writes)
        make_real(path, stand_in);
    return stand_in && !writes ? stand_in->path : NULL;
}

static jstring redirect_string(JNIEnv *env, jstring path, bool writes) {
    Arena arena = {0};
    const char *other = redirect(text_of(env, &arena, path), writes, 0);
    arena_free(&arena);
    return other ? (*env)->NewStringUTF(env, other) : path;
}

static jlong redirect_address(jlong path, bool writes, int flags) {
    const char *other =
        redirect((const char *)(intptr_t)path, writes, flags); // NOLINT(performance-no-int-to-ptr)
    return other ? (jlong)(intptr_t)other : path;
}

static void open_input(JNIEnv *env, jobject self, jstring path) {
    real.open_input(env, self, redirect_string(env, path, false));
}

static void open_output(JNIEnv *env, jobject self, jstring path, jboolean appends) {
    real.open_output(env, self, redirect_string(env, path, true), appends);
}

static void open_random(JNIEnv *env, jobject self, jstring path, jint mode) {
    real.open_random(env, self, redirect_string(env, path, !(mode & RANDOM_ACCESS_READS)), mode);
}

static jlong length(JNIEnv *env, jobject self, jobject file) {
    jclass type = (*env)->FindClass(env, "java/io/File");
    jstring path =
        (*env)->GetObjectField(env, file, (*env)->GetFieldID(env, type, "path", "Ljava/lang/String;"));
    jstring other = redirect_string(env, path, false);
    if (other != path)
        file = (*env)->NewObject(env, type, (*env)->GetMethodID(env, type, "<init>", "(Ljava/lang/String;)V"),
                                 other);
    return real.length(env, self, file);
}

static jint open_path(JNIEnv *env, jclass self, jlong path, jint flags, jint mode) {
    bool writes = (flags & O_ACCMODE) != O_RDONLY;
    return real.open_path(env, self, flags & O_EXCL ? path : redirect_address(path, writes, 0), flags, mode);
}

static jint stat_path(JNIEnv *env, jclass self, jlong path, jobject attributes) {
    return real.stat_path(env, self, redirect_address(path, false, 0), attributes);
}

static void lstat_path(JNIEnv *env, jclass self, jlong path, jobject attributes) {
    real.lstat_path(env, self, redirect_address(path, false, AT_SYMLINK_NOFOLLOW), attributes);
}

#define DISPATCHER "sun/nio/fs/UnixNativeDispatcher"
#define OF_PATH "(JLsun/nio/fs/UnixFileAttributes;)"

// Rows with the same wrapper are its spellings in different releases.
static const struct {
    const char *owner, *name, *descriptor;
    void *wrapper, *real;
} wrapped[] = {
    {"java/io/FileInputStream", "open0", "(Ljava/lang/String;)V", open_input, &real.open_input},
    {"java/io/FileOutputStream", "open0", "(Ljava/lang/String;Z)V", open_output, &real.open_output},
    {"java/io/RandomAccessFile", "open0", "(Ljava/lang/String;I)V", open_random, &real.open_random},
    {"java/io/UnixFileSystem", "getLength", "(Ljava/io/File;)J", length, &real.length},
    {"java/io/UnixFileSystem", "getLength0", "(Ljava/io/File;)J", length, &real.length},
    {DISPATCHER, "open0", "(JII)I", open_path, &real.open_path},
    {DISPATCHER, "stat0", OF_PATH "V", stat_path, &real.stat_path},
    {DISPATCHER, "stat0", OF_PATH "I", stat_path, &real.stat_path},
    {DISPATCHER, "lstat0", OF_PATH "V", lstat_path, &real.lstat_path},
};

static void *find_native(const char *owner, const char *name) {
    char *symbol = arena_printf(&lasting, "Java_%s_%s", owner, name);
    for (char *slash = symbol; (slash = strchr(slash, '/'));)
        *slash = '_';
    void *library = dlopen(strcmp(owner, DISPATCHER) ? "libjava.so" : "libnio.so", RTLD_LAZY | RTLD_NOLOAD);
    return library ? dlsym(library, symbol) : NULL;
}

static bool wrap_natives(JNIEnv *env) {
    size_t done = 0;
    for (int i = 0; i < LENGTH(wrapped); i++) {
        void *native = find_native(wrapped[i].owner, wrapped[i].name);
        if (!native)
            continue;
        memcpy(wrapped[i].real, (void *)&native, sizeof native);
        JNINativeMethod method = {(char *)wrapped[i].name, (char *)wrapped[i].descriptor, wrapped[i].wrapper};
        done += (*env)->RegisterNatives(env, (*env)->FindClass(env, wrapped[i].owner), &method, 1) == JNI_OK;
        (*env)->ExceptionClear(env);
    }
    return done == sizeof real / sizeof real.open_input;
}

NATIVE(jboolean, substitute, jstring file, jstring path) {
    StandIn stand_in = {.path = text_of(env, &lasting, path)};
    if (stat(text_of(env, &lasting, file), &stand_in.original) != 0)
        return false;
    *PUSH(&lasting, stand_ins) = stand_in;
    return stand_ins.count > 1 || wrap_natives(env);
}
