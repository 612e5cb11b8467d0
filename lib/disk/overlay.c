// Mounts the overlays, and reads their upper layers.
#include "disk/overlay.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <mntent.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <unistd.h>

static bool has_mounts_below(const char *folder) {
    FILE *table = setmntent("/proc/self/mounts", "re");
    bool found = !table;
    for (const struct mntent *mount; !found && (mount = getmntent(table));)
        found = path_is_within(mount->mnt_dir, folder) && strcmp(mount->mnt_dir, folder) != 0;
    if (table)
        endmntent(table);
    return found;
}

void overlay_add_place(Arena *arena, Overlay *overlay, const char *folder) {
    char real[PATH_MAX];
    if (!folder || !realpath(folder, real) || !S_ISDIR(path_status(real).st_mode) ||
        access(real, R_OK | W_OK) || overlay_place_of(overlay, real) >= 0 || has_mounts_below(real))
        return;
    int kept = 0;
    EACH (place, overlay->places)
        if (!path_is_within(*place, real))
            overlay->places.at[kept++] = *place;
    overlay->places.count = kept;
    *PUSH(arena, overlay->places) = arena_strdup(arena, real);
}

int overlay_place_of(const Overlay *overlay, const char *path) {
    for (int i = 0; i < overlay->places.count; i++)
        if (path_is_within(path, overlay->places.at[i]))
            return i;
    return -1;
}

static bool write_setting(const char *path, const char *text) {
    int file = open(path, O_WRONLY | O_CLOEXEC);
    return file >= 0 && write(file, text, strlen(text)) >= 0 && close(file) == 0;
}

// Root needs no user namespace, and so goes on seeing every owner.
static bool leave_namespace(Arena *arena) {
    const char *user = arena_printf(arena, "%1$u %1$u 1", geteuid()),
               *group = arena_printf(arena, "%1$u %1$u 1", getegid());
    bool left = unshare(CLONE_NEWNS) == 0 ||
                (unshare(CLONE_NEWUSER | CLONE_NEWNS) == 0 && write_setting("/proc/self/setgroups", "deny") &&
                 write_setting("/proc/self/uid_map", user) && write_setting("/proc/self/gid_map", group));
    return left && mount(NULL, "/", NULL, MS_REC | MS_SLAVE, NULL) == 0;
}

// The mount's options name folders by descriptor, since a path may hold commas. `volatile` saves a sync of
// the whole file system at the end.
static bool mount_place(Arena *arena, const char *place, int layers, int number) {
    const char *upper = arena_printf(arena, "/proc/self/fd/%d/%d", layers, number);
    const char *work = arena_printf(arena, "%s.work", upper);
    int lower = open(place, O_PATH | O_CLOEXEC);
    struct stat status;
    if (lower < 0 || fstat(lower, &status) || mkdir(upper, 0) || mkdir(work, S_IRWXU))
        return false;
    (void)!chown(upper, status.st_uid, status.st_gid);
    const char *options = arena_printf(
        arena, "lowerdir=/proc/self/fd/%d,upperdir=%s,workdir=%s,userxattr,volatile", lower, upper, work);
    // Without that attribute, a folder that was made anew could not be told from the old one.
    return chmod(upper, status.st_mode & PERMISSIONS) == 0 && setxattr(work, "user.vlift", "", 0, 0) == 0 &&
           mount("overlay", place, "overlay", 0, options) == 0;
}

bool overlay_enter(const Overlay *overlay, const char *layers) {
    static Arena arena; // until the exec
    char start[PATH_MAX];
    if (!getcwd(start, sizeof start) || mkdir(layers, S_IRWXU) || !leave_namespace(&arena))
        return false;
    int shared = open(overlay->shared, O_PATH | O_CLOEXEC), folder = open(layers, O_PATH | O_CLOEXEC);
    for (int i = 0; i < overlay->places.count; i++)
        if (!mount_place(&arena, overlay->places.at[i], folder, i))
            return false;
    return mount(arena_printf(&arena, "/proc/self/fd/%d", shared), overlay->shared, NULL, MS_BIND, NULL) ==
               0 &&
           (overlay_place_of(overlay, start) < 0 || chdir(start) == 0);
}

int overlay_try(const Overlay *overlay, const char *layers) {
    int status;
    pid_t child = fork();
    if (child == 0)
        _exit(overlay_enter(overlay, layers) ? 0 : errno);
    if (child < 0 || waitpid(child, &status, 0) < 0)
        return errno;
    return WIFEXITED(status) ? WEXITSTATUS(status) : EPERM;
}

// A change first copies the file and its folders to the upper layer, with their owners.
static bool can_be_copied_up(const char *path, const char *place) {
    Arena arena = {0};
    bool can = true;
    for (; can && geteuid() && strcmp(path, place) != 0; path = path_parent(&arena, path)) {
        struct stat status = path_status(path);
        can = !status.st_mode || (status.st_uid == geteuid() && status.st_gid == getegid());
    }
    arena_free(&arena);
    return can;
}

static const char *objection_to(const Overlay *overlay, const char *path) {
    int place = overlay_place_of(overlay, path);
    struct stat status = path_status(path);
    if (place < 0)
        return NULL;
    if (S_ISSOCK(status.st_mode) || S_ISFIFO(status.st_mode))
        return "an overlay does not reach a socket or a pipe";
    if (S_ISREG(status.st_mode) && status.st_nlink > 1)
        return "an overlay would part it from its other names";
    return can_be_copied_up(path, overlay->places.at[place])
               ? NULL
               : "an overlay cannot copy another owner's file or folder";
}

const char *overlay_objection(const Overlay *overlay, const Touch *touch) {
    int place = overlay_place_of(overlay, touch->path);
    if (touch->target && place != overlay_place_of(overlay, touch->target))
        return "it cannot be renamed or linked across the edge of an overlay";
    if (touch->kind == TOUCH_MOVE && place >= 0 && S_ISDIR(path_status(touch->path).st_mode))
        return "an overlay cannot rename a folder";
    const char *objection = objection_to(overlay, touch->path);
    return objection || !touch->target ? objection : objection_to(overlay, touch->target);
}

typedef struct {
    Arena arena;
    OverlayVisit *visit;
    void *argument;
} Walk;

// `hides` says that nothing of the real folder shows through.
static void walk_folder(Walk *walk, const char *path, const char *upper, bool hides) {
    char mark = 0;
    hides |= lgetxattr(upper, "user.overlay.opaque", &mark, 1) == 1 && mark == 'y';
    Paths names = *upper ? path_children(&walk->arena, upper) : (Paths){0};
    Paths real = hides ? path_children(&walk->arena, path) : (Paths){0};
    EACH (name, real)
        if (!*upper || !path_status(arena_printf(&walk->arena, "%s/%s", upper, *name)).st_mode)
            *PUSH(&walk->arena, names) = *name;
    EACH (name, names) {
        const char *child = arena_printf(&walk->arena, "%s/%s", path, *name);
        const char *source = *upper ? arena_printf(&walk->arena, "%s/%s", upper, *name) : "";
        struct stat status = *source ? path_status(source) : (struct stat){0};
        bool is_gone = !status.st_mode || (S_ISCHR(status.st_mode) && !status.st_rdev);
        walk->visit(walk->argument, child, is_gone ? "" : source);
        walk_folder(walk, child, S_ISDIR(status.st_mode) ? source : "", hides || !S_ISDIR(status.st_mode));
    }
}

void overlay_changes(const Overlay *overlay, const char *layers, OverlayVisit *visit, void *argument) {
    Walk walk = {.visit = visit, .argument = argument};
    for (int i = 0; i < overlay->places.count; i++)
        walk_folder(&walk, overlay->places.at[i], arena_printf(&walk.arena, "%s/%d", layers, i), false);
    arena_free(&walk.arena);
}
