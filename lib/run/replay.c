#include "run/replay.h"

#include <fcntl.h>
#include <limits.h>
#include <math.h>
#include <sys/wait.h>
#include <unistd.h>

#include "report/mutation.h"
#include "run/roster.h"

enum { PROGRESS_MS = 1000, SHOWN_BYTES = 2000 };

static const char *const shift_names[] = {
    [SHIFT_CENSUS] = "census", [SHIFT_TOGETHER] = "together", [SHIFT_ALONE] = "alone"};

typedef struct {
    Arena arena;
    const char *folder;
    pid_t process; // 0 when it is idle
    Enclosure enclosure;
    Shift shift;
    size_t read; // of its journal, for the line of progress
} Worker;

// Static, since an enclosure's call for solitude carries nothing else.
static struct {
    Job *job;
    Roster roster;
    Worker *workers;
    int census_runs, tries;
} replay;

static Command command_for(Worker *worker) {
    const Program *program = replay.job->program;
    Arena *arena = &worker->arena;
    Command command = {.out = "/dev/null", .err = arena_printf(arena, "%s/stderr", worker->folder)};
    Words *words = &command.words;
    words_add(arena, words, "%s", program->java);
    words_add(arena, words, "-Xbootclasspath/a:%s/runtime.jar", program->lib);
    if (worker->shift.kind != SHIFT_ALONE)
        words_add(arena, words, "--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED");
    if (!jvm_user_mentions(program, "GC"))
        words_add(arena, words, "-XX:+UseSerialGC");
    // The last tier's code would be thrown away whenever the next mutant takes a branch that none has taken.
    words_add(arena, words, "-XX:TieredStopAtLevel=1");
    words_add(arena, words, "-XX:-DontCompileHugeMethods");
    if (worker->shift.kind == SHIFT_TOGETHER) {
        // The census has verified the classes. Java 17 would make a class for each test that has run 15
        // times.
        words_add(arena, words, "-XX:+UnlockDiagnosticVMOptions");
        words_add(arena, words, "-XX:-BytecodeVerificationRemote");
        words_add(arena, words, "-Dsun.reflect.inflationThreshold=%d", INT_MAX);
    }
    words_add(arena, words, "-XX:ErrorFile=%s/crash", worker->folder);
    words_add(arena, words, "-Dvlift.run=%s", worker->folder);
    words_add(arena, words, "-Dvlift.mode=%s", shift_names[worker->shift.kind]);
    words_add(arena, words, "-Dvlift.mutants=%d", replay.roster.count);
    if (program->timeout > 0)
        words_add(arena, words, "-Dvlift.timeout=%.0f", ceil(program->timeout * 1000));
    words_add_all(arena, words, &program->flags);
    words_add(arena, words, "-cp");
    words_add(arena, words, "%s:%s", program->lifted, program->class_path);
    words_add_all(arena, words, &program->command);
    return command;
}

static bool start(Worker *worker, int idle) {
    Job *job = replay.job;
    Buffer plan = {0};
    *worker = (Worker){0};
    if (roster_take(&replay.roster, idle, &worker->shift, &plan)) {
        replay.census_runs += worker->shift.kind == SHIFT_CENSUS;
        worker->folder = arena_printf(&worker->arena, "%s/%d", job->scratch, ++job->started);
        folder_make(worker->folder);
        const char *path = arena_printf(&worker->arena, "%s/plan", worker->folder);
        FILE *file = file_open(path, "we");
        fwrite(plan.bytes, 1, plan.length, file);
        file_close(file, path);
        Command command = command_for(worker);
        worker->process = enclosure_start(&worker->arena, &worker->enclosure, &job->isolation, worker->folder,
                                          &command, open("/dev/null", O_RDONLY | O_CLOEXEC));
    }
    buffer_free(&plan);
    return worker->process;
}

static Mapping map_file(Worker *worker, const char *name) {
    return file_map(arena_printf(&worker->arena, "%s/%s", worker->folder, name));
}

static void finish(Worker *worker, bool is_cancelled) {
    int status = process_finish(worker->process);
    worker->process = 0;
    enclosure_close(&worker->enclosure, !is_cancelled);
    const char *death = WIFEXITED(status)
                            ? arena_printf(&worker->arena, "exit status %d", WEXITSTATUS(status))
                            : arena_printf(&worker->arena, "killed by signal %d", WTERMSIG(status));
    Mapping journal = map_file(worker, "journal");
    if (!roster_settle(&replay.roster, &worker->shift, journal, is_cancelled ? NULL : death)) {
        Mapping errors = map_file(worker, "stderr");
        int length = (int)fmin((double)errors.length, SHOWN_BYTES);
        const char *text = length ? errors.bytes : "";
        if (worker->shift.kind != SHIFT_TOGETHER)
            die("the tests' JVM: %s before any test\n%.*s", death, length, text);
        warn("warning: the JVM for many mutants: %s with none on, so each gets its own\n%.*s", death, length,
             text);
        file_unmap(errors);
    }
    file_unmap(journal);
    folder_remove(worker->folder);
    arena_free(&worker->arena);
}

static void make_alone(const Enclosure *enclosure) {
    for (Worker *worker = replay.workers; worker < replay.workers + replay.job->workers; worker++)
        if (worker->process && &worker->enclosure != enclosure)
            finish(worker, true);
}

// Gives how many are running.
static int start_workers(long max_runs) {
    const Job *job = replay.job;
    int running = 0, most = job->isolation.needs_solitude ? 1 : job->workers;
    for (int i = 0; i < job->workers; i++)
        running += replay.workers[i].process != 0;
    for (int i = 0; i < job->workers && running < most; i++) {
        bool is_allowed =
            job->started - replay.census_runs != max_runs || !roster_is_done(&replay.roster, UNCHANGED);
        running += !replay.workers[i].process && is_allowed && start(&replay.workers[i], most - running);
    }
    return running;
}

static void show_progress(void) {
    for (Worker *worker = replay.workers; worker < replay.workers + replay.job->workers; worker++) {
        Mapping journal = worker->process ? map_file(worker, "journal") : (Mapping){0};
        for (Note note; note_read(journal, &worker->read, &note);)
            replay.tries += note_is(&note, "done") && note.mutant != UNCHANGED;
        file_unmap(journal);
    }
    fprintf(stderr, "\033[K%s: %d of %d mutants replayed, run %d\r", diag_tool(), replay.tries,
            replay.roster.count, replay.job->started);
}

static void serve_workers(int signals, struct pollfd *waits) {
    Job *job = replay.job;
    nfds_t count = 0;
    waits[count++] = (struct pollfd){.fd = signals, .events = POLLIN};
    for (int i = 0; i < job->workers; i++)
        if (replay.workers[i].process) {
            enclosure_waits(&replay.workers[i].enclosure, waits + count);
            count += ENCLOSURE_WAITS;
        }
    if (!poll(waits, count, PROGRESS_MS) && isatty(STDERR_FILENO))
        show_progress();
    job->is_interrupted = signals_ask_to_stop(signals);
    for (Worker *worker = replay.workers; worker < replay.workers + job->workers; worker++) {
        if (worker->process && (job->is_interrupted || !enclosure_serve(&worker->enclosure, make_alone)))
            finish(worker, true);
        if (worker->process && process_has_ended(worker->process))
            finish(worker, false);
    }
}

// One run holds all that was found, since each would have to repeat the outcomes of the unchanged program.
static void report_runs(Report *report, double seconds) {
    report->header.mutation = mutation_with_census(&report->arena, report->header.mutation,
                                                   replay.census_runs, replay.roster.is_reached);
    report->starts = replay.census_runs;
    int runs = replay.job->started - replay.census_runs;
    for (int i = 1; i < runs; i++)
        report_end_run(report, report_begin_run(report, report->valid, MODE_REPLAY), bddfalse, 0);
    Run *run = report_begin_run(report, report->valid, MODE_REPLAY);
    run->continues = !runs;
    tally_report(&replay.roster.tally, run);
    BDD done = roster_done(&replay.roster);
    report_end_run(report, run, done, seconds);
    bdd_delref(done);
    for (int mutant = 0; mutant < replay.roster.count; mutant++)
        report->unread[mutant] =
            roster_is_done(&replay.roster, UNCHANGED) && !replay.roster.is_reached[mutant];
}

const char *replay_cover(Job *job, int signals, long max_runs) {
    Report *report = job->report;
    double began = clock_now();
    replay.job = job;
    replay.workers = NEW_ARRAY(job->arena, Worker, job->workers);
    struct pollfd *waits = NEW_ARRAY(job->arena, struct pollfd, 1 + job->workers * ENCLOSURE_WAITS);
    roster_open(&replay.roster, job->arena, report->valid, report->header.classes.at,
                report->header.classes.count);
    while (!job->is_interrupted && start_workers(max_runs))
        serve_workers(signals, waits);
    if (isatty(STDERR_FILENO))
        fputs("\033[K", stderr);
    report_runs(report, clock_now() - began);
    roster_close(&replay.roster);
    if (report->covered == report->valid)
        return NULL;
    return job->is_interrupted ? "interrupted" : arena_printf(job->arena, "--max-runs %ld", max_runs);
}

void replay_stop(void) {
    for (int i = 0; replay.job && i < replay.job->workers; i++)
        if (replay.workers[i].process)
            process_finish(replay.workers[i].process);
    replay.job = NULL;
}
