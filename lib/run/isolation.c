// Chooses between the journal and overlays, and stands between a run and its files.
#include "run/isolation.h"

#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "run/files.h"

enum { LAST_WORDS_MS = 200 };

// Makes the last folder of the path if need be, and gives its real path if it is this user's.
static const char *own_folder(Arena *arena, const char *path) {
    char real[PATH_MAX];
    mkdir(path, S_IRWXU);
    return realpath(path, real) && path_status(real).st_uid == geteuid() && access(real, W_OK) == 0
               ? arena_strdup(arena, real)
               : NULL;
}

// Without a cache, only the job's guardian can find its journal.
static const char *journals_home(Arena *arena, const char *scratch) {
    const char *cache = getenv("XDG_CACHE_HOME"), *home = getenv("HOME");
    if (!cache || *cache != '/')
        cache = arena_printf(arena, "%s/.cache", home ? home : "/nonexistent");
    const char *ours = own_folder(arena, arena_printf(arena, "%s/vlift", cache));
    const char *journals = ours ? own_folder(arena, arena_printf(arena, "%s/undo", ours)) : NULL;
    return journals ? journals : scratch;
}

// Gives 0 or an errno.
static int open_overlay(Arena *arena, Isolation *isolation) {
    // Each mount costs every run some time, so the last two are left to the journal where that works.
    const char *places[] = {getenv("HOME"), getenv("TMPDIR"), "/tmp", ".", "/var/tmp", "/dev/shm"};
    Overlay *overlay = &isolation->overlay;
    overlay->shared = isolation->scratch;
    for (int i = 0; i < LENGTH(places) - (isolation->watches ? 2 : 0); i++)
        overlay_add_place(arena, overlay, places[i]);
    int error = overlay_try(overlay, arena_printf(arena, "%s/trial", isolation->scratch));
    if (error)
        overlay->places.count = 0;
    return error;
}

static void warn_of_gaps(Arena *arena, const Isolation *isolation, const char *obstacle) {
    const char *places = "";
    EACH (place, isolation->overlay.places)
        places = arena_printf(arena, "%s%s%s", places, *places ? ", " : " outside ", *place);
    warn("warning: files%s: not protected, so a run may see what others have left; %s", places, obstacle);
}

void isolation_open(Arena *arena, Isolation *isolation, const IsolationRequest *request, const char *scratch,
                    int workers) {
    char start[PATH_MAX];
    *isolation =
        (Isolation){.scratch = scratch, .undo.home = journals_home(arena, scratch), .workers = workers};
    undo_recover(isolation->undo.home);
    if (request->is_in_place)
        return;
    const char *mechanism = request->mechanism ? request->mechanism : "";
    bool wants_overlay = !strcmp(mechanism, "overlay"), wants_journal = !strcmp(mechanism, "journal");
    if (*mechanism && !wants_overlay && !wants_journal)
        die_usage("--isolate %s: neither journal nor overlay", mechanism);
    isolation->start_folder = arena_strdup(arena, getcwd(start, sizeof start) ? start : "/");
    const char *obstacle = watch_obstacle();
    if (obstacle && wants_journal)
        die("--isolate journal: %s", obstacle);
    isolation->watches = !obstacle;
    // A job that leaves nothing may well have others beside it, as a shard has.
    if (wants_overlay || (!wants_journal && (obstacle || workers > 1 || request->discards))) {
        int error = open_overlay(arena, isolation);
        if (error && wants_overlay)
            die("--isolate overlay: it cannot be mounted here: %s", strerror(error));
    }
    if (obstacle)
        warn_of_gaps(arena, isolation, obstacle);
    isolation->collects = isolation->watches || isolation->overlay.places.count;
}

void isolation_close(Isolation *isolation) {
    undo_roll_back(&isolation->undo);
    undo_close(&isolation->undo);
}

static const char *layers_of(const Enclosure *enclosure) {
    return arena_printf(enclosure->arena, "%s/layers", enclosure->folder);
}

static bool enter(void *argument) {
    const Enclosure *enclosure = argument;
    return (!enclosure->has_overlay || overlay_enter(&enclosure->isolation->overlay, layers_of(enclosure))) &&
           (!enclosure->isolation->watches || watch_begin(enclosure->sockets[1]));
}

static int open_pipe(const Enclosure *enclosure, const char *name) {
    const char *path = arena_printf(enclosure->arena, "%s/%s", enclosure->folder, name);
    int pipe = mkfifo(path, S_IRUSR | S_IWUSR) ? -1 : open(path, O_RDWR | O_NONBLOCK | O_CLOEXEC);
    if (pipe < 0)
        die("%s: %s", path, strerror(errno));
    return pipe;
}

pid_t enclosure_start(Arena *arena, Enclosure *enclosure, Isolation *isolation, const char *folder,
                      Command *command, int input) {
    *enclosure =
        (Enclosure){isolation,   arena,      folder,       .has_overlay = isolation->overlay.places.count,
                    .watch = -1, .asks = -1, .answers = -1};
    if (isolation->collects) {
        enclosure->asks = open_pipe(enclosure, "asks");
        enclosure->answers = open_pipe(enclosure, "answers");
    }
    if (isolation->watches)
        close(open_pipe(enclosure, "watched"));
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, enclosure->sockets))
        die("socketpair: %s", strerror(errno));
    command->prepare = enter;
    command->argument = enclosure;
    enclosure->process = process_start(arena, command, input);
    close(enclosure->sockets[1]);
    if (isolation->watches)
        enclosure->watch = watch_accept(enclosure->sockets[0]);
    close(enclosure->sockets[0]);
    return enclosure->process;
}

void enclosure_waits(const Enclosure *enclosure, struct pollfd waits[ENCLOSURE_WAITS]) {
    waits[0] = (struct pollfd){.fd = enclosure->watch, .events = POLLIN};
    waits[1] = (struct pollfd){.fd = enclosure->asks, .events = POLLIN};
}

// What is no file of the program's. Every JVM keeps its counters under hsperfdata.
static bool is_exempt(const Isolation *isolation, const char *path) {
    return path_is_within(path, isolation->scratch) || path_is_within(path, isolation->undo.home) ||
           path_is_within(path, "/proc") || path_is_within(path, "/sys") ||
           (path_is_within(path, "/dev") && !path_is_within(path, "/dev/shm")) ||
           !fnmatch("/tmp/hsperfdata_*", path, 0) || !fnmatch("/tmp/.java_pid*", path, 0);
}

static void add_to_snapshot(void *argument, const char *path, const char *source) {
    Enclosure *enclosure = argument;
    Arena *arena = enclosure->arena;
    if (is_exempt(enclosure->isolation, path))
        return;
    FileState *state = PUSH(arena, enclosure->snapshots.at[enclosure->snapshots.count - 1]);
    const char *copy = arena_printf(arena, "%s/copy-%d", enclosure->folder, enclosure->copies++);
    if (!state_save(state, arena_strdup(arena, path), source, copy))
        die("%s: it cannot be copied to %s: %s", path, enclosure->folder, strerror(errno));
}

static void visit_changes(Enclosure *enclosure, OverlayVisit *visit) {
    Isolation *isolation = enclosure->isolation;
    if (enclosure->has_overlay)
        overlay_changes(&isolation->overlay, layers_of(enclosure), visit, enclosure);
    for (int i = 0; enclosure->has_changed && i < isolation->undo.saved.count; i++)
        visit(enclosure, isolation->undo.saved.at[i].path, isolation->undo.saved.at[i].path);
}

static void take_snapshot(Enclosure *enclosure) {
    *PUSH(enclosure->arena, enclosure->snapshots) = (States){0};
    visit_changes(enclosure, add_to_snapshot);
}

static void save(Enclosure *enclosure, const char *path) {
    Isolation *isolation = enclosure->isolation;
    if (undo_save(&isolation->undo, enclosure->process, path))
        return;
    if (errno != EACCES)
        die("%s: it cannot be saved in %s before a run changes it: %s", path, isolation->undo.home,
            strerror(errno));
    warn("warning: %s: not protected, since it cannot be read", path);
}

// The two may be exchanged, so both sides' files are saved under both names.
static void save_move(Arena *arena, Enclosure *enclosure, const char *from, const char *to) {
    Undo *undo = &enclosure->isolation->undo;
    const char *sides[] = {from, to};
    for (int i = 0; i < 2; i++) {
        save(enclosure, sides[i]);
        undo_hold(undo, sides[i]);
        strangers_expect_move(&undo->strangers, sides[i], sides[1 - i]);
    }
    for (int i = 0; i < 2; i++) {
        Paths names = path_children(arena, sides[i]);
        EACH (name, names) {
            const char *other = arena_printf(arena, "%s/%s", sides[1 - i], *name);
            if (i == 0 || !path_status(other).st_mode)
                save_move(arena, enclosure, arena_printf(arena, "%s/%s", sides[i], *name), other);
        }
    }
}

static void save_touched(Arena *arena, Enclosure *enclosure, const Touch *touch) {
    Undo *undo = &enclosure->isolation->undo;
    if (touch->kind == TOUCH_MOVE) {
        save_move(arena, enclosure, touch->path, touch->target);
        return;
    }
    if (!is_exempt(enclosure->isolation, touch->path))
        save(enclosure, touch->path);
    if (touch->target)
        save(enclosure, touch->target);
    if (touch->kind == TOUCH_REMOVE)
        undo_hold(undo, touch->path);
    strangers_expect(&undo->strangers, touch->path, touch->kind == TOUCH_WRITE);
}

// Calls that change no file, or are bound to fail, must not cost a run its company.
static bool may_change(const Touch *touch) {
    mode_t mode = path_status(touch->path).st_mode;
    switch (touch->kind) {
    case TOUCH_WRITE:
        return !mode || (S_ISREG(mode) && (access(touch->path, W_OK) == 0 || errno != EACCES));
    case TOUCH_MAKE:
        return !mode;
    case TOUCH_LINK:
        return true;
    case TOUCH_CONNECT:
        return false;
    case TOUCH_MOVE:
        return mode && !path_is_within(touch->target, touch->path) &&
               !path_is_within(touch->path, touch->target);
    default:
        return mode;
    }
}

static void go_alone(Isolation *isolation, const char *path, const char *cause) {
    if (isolation->workers > 1 && !isolation->needs_solitude)
        warn("%s: %s, so runs go one at a time", path, cause);
    isolation->needs_solitude = true;
}

static bool admit(Arena *arena, Enclosure *enclosure, const Touch *touch,
                  void (*make_alone)(const Enclosure *)) {
    Isolation *isolation = enclosure->isolation;
    if (touch->kind == TOUCH_UNKNOWN && !isolation->has_blind_spot)
        warn("warning: a child of the program: its memory cannot be read, so its files are not protected");
    isolation->has_blind_spot |= touch->kind == TOUCH_UNKNOWN;
    if (!touch->path || is_exempt(isolation, touch->target ? touch->target : touch->path))
        return true;
    const char *objection = enclosure->has_overlay ? overlay_objection(&isolation->overlay, touch) : NULL;
    if (objection) {
        go_alone(isolation, touch->path, objection);
        make_alone(enclosure);
        isolation->overlay.places.count = 0;
        return false;
    }
    if (overlay_place_of(&isolation->overlay, touch->path) >= 0 || !may_change(touch))
        return true;
    if (!enclosure->has_changed) {
        go_alone(isolation, touch->path, "a run changes it, and no overlay covers it");
        make_alone(enclosure);
    }
    enclosure->has_changed = true;
    save_touched(arena, enclosure, touch);
    return true;
}

// Whether the last of the watched processes is gone.
static bool has_hung_up(const Enclosure *enclosure, int wait_ms) {
    return enclosure->watch < 0 || poll(&(struct pollfd){.fd = enclosure->watch}, 1, wait_ms) > 0;
}

bool enclosure_serve(Enclosure *enclosure, void (*make_alone)(const Enclosure *enclosure)) {
    char byte;
    if (enclosure->asks >= 0 && read(enclosure->asks, &byte, 1) == 1) {
        take_snapshot(enclosure);
        (void)!write(enclosure->answers, &byte, 1);
    }
    if (enclosure->watch >= 0 && has_hung_up(enclosure, 0)) {
        close(enclosure->watch);
        enclosure->watch = -1;
    }
    Arena arena = {0};
    Touch touch;
    bool goes_on = true;
    if (enclosure->watch >= 0 && watch_receive(&arena, enclosure->watch, &touch) &&
        (goes_on = admit(&arena, enclosure, &touch, make_alone)))
        watch_let_go(enclosure->watch, &touch);
    arena_free(&arena);
    return goes_on;
}

static void note_discarded(void *argument, const char *path, const char *source) {
    Isolation *isolation = ((Enclosure *)argument)->isolation;
    isolation->has_discarded |= path_is_within(path, isolation->start_folder) &&
                                !is_exempt(isolation, path) && S_ISREG(path_status(source).st_mode);
}

void enclosure_close(Enclosure *enclosure, bool wants_snapshot) {
    Isolation *isolation = enclosure->isolation;
    if (enclosure->has_changed)
        has_hung_up(enclosure, LAST_WORDS_MS);
    int files[] = {enclosure->watch, enclosure->asks, enclosure->answers};
    for (int i = 0; i < LENGTH(files); i++)
        if (files[i] >= 0)
            close(files[i]);
    if (wants_snapshot && isolation->collects)
        take_snapshot(enclosure);
    else if (wants_snapshot)
        visit_changes(enclosure, note_discarded);
    if (enclosure->has_changed && !undo_roll_back(&isolation->undo))
        die("the files: not all that a run changed could be put back");
}
