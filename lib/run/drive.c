// The driver's loop: keeps its workers busy, feeds them input, and watches the clock and the signals.
#include "run/drive.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "formula/count.h"
#include "formula/model.h"
#include "formula/parse.h"
#include "ir/stream.h"
#include "report/mutation.h"
#include "run/attempt.h"
#include "run/classes.h"
#include "run/compare.h"
#include "run/confirm.h"
#include "run/files.h"
#include "run/replay.h"
#include "view/mutants.h"
#include "view/view.h"

enum { WAITS_PER_SLOT = 1 + ENCLOSURE_WAITS };
enum { EXIT_NOT_COVERED = 3, EXIT_NO_TESTS = 4, MOST_COMPARED = 1 << 16 };

static const double progress_delay = 1, progress_step = 0.25;

typedef struct {
    Arena arena;
    const Request *request;
    Options options;
    Job job;
    Attempt *attempts; // one for each worker, and one that is held
    int slots;
    struct pollfd *waits;
    Spool spool;
    FILE *junit;
    int signals;
    long max_runs;
    double start, progress_time;
    bool shows_progress, has_progress_line;
} Driver;

// Static, so that the exit handler can clean up after die().
static Driver driver;

static void erase_progress(void) {
    if (driver.has_progress_line)
        fputs("\r\033[K", stderr);
    driver.has_progress_line = false;
}

static void show_progress(double now) {
    if (!driver.shows_progress || now - driver.start < progress_delay ||
        now - driver.progress_time < progress_step / 2)
        return;
    driver.progress_time = now;
    const Report *report = driver.job.report;
    double share = count_share(report->covered, report->valid);
    if (driver.job.by_class) {
        share = 0;
        EACH (unit, driver.job.units)
            share += count_share(report->covered_parts[unit->part], report->valid) / driver.job.units.count;
    }
    // The cursor goes back to the margin, where a message would overwrite the line.
    fprintf(stderr, "\033[K%s: %.1f%% covered, run %d, %.0f s\r", diag_tool(), 100 * share,
            driver.job.started, now - driver.start);
    driver.has_progress_line = true;
}

static void clean_up(void) {
    for (int mode = 0; mode < MODE_COUNT; mode++)
        warmup_stop(&driver.job.warmups[mode]);
    for (int i = 0; i < driver.slots; i++)
        if (driver.attempts[i].process)
            process_finish(driver.attempts[i].process);
    driver.slots = 0;
    replay_stop();
    isolation_close(&driver.job.isolation);
    if (driver.job.scratch)
        folder_remove(driver.job.scratch);
    driver.job.scratch = NULL;
}

// So that no file that we open becomes a standard stream by accident.
static void occupy_standard_streams(void) {
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0 && open("/dev/null", O_RDWR) < 0)
            die("/dev/null: %s", strerror(errno));
}

static void read_options(const char *path) {
    FILE *file = file_open(path, "re");
    Reader *reader = reader_open(file, path);
    for (Item item; reader_next(reader, &driver.arena, &item);)
        if (item.kind == ITEM_OPTION)
            *PUSH(&driver.arena, driver.options) = *item.option;
    reader_close(reader);
    fclose(file);
}

static bool report_is_on_stdout(void) {
    return driver.request->report && strcmp(driver.request->report, "-") == 0;
}

static void select_by(ReportHeader *header, BDD parse(const char *, const char *), const char *flag,
                      const char *text) {
    BDD chosen = parse(text, flag);
    set_update(&header->selected, bddop_and, chosen);
    bdd_delref(chosen);
    if (header->selected == bddfalse)
        die("%s %s: no valid configuration is left", flag, text);
}

static void start_writing(Report *report) {
    if (report_is_on_stdout())
        report_write_to_file(report, stdout, "standard output");
    else if (driver.request->report)
        report_write_to(report, driver.request->report);
}

static Report *open_report(const Request *request) {
    ReportHeader header = {.program = request->fingerprint ? request->fingerprint : "",
                           .repeat_before = request->repeat_before,
                           .repeat_after = request->repeat_after,
                           .model = request->model ? model_read(request->model) : space_all()};
    header.has_files = driver.job.isolation.collects;
    if (!request->is_in_order) {
        header.repeat_test_before = request->repeat_test_before;
        header.repeat_test_after = request->repeat_test_after;
    }
    EACH (name, request->classes)
        *PUSH(&driver.arena, header.classes) = *name;
    header.mutation = request->mutation ? mutation_read(&driver.arena, request->mutation) : NULL;
    if (request->order >= 0)
        set_absorb(&header.model, bddop_and, mutants_at_most(request->order));
    header.selected = bdd_addref(header.model);
    EACH (formula, request->only)
        select_by(&header, formula_parse, "--only", *formula);
    if (request->configuration)
        select_by(&header, configuration_parse, "--config", request->configuration);
    Report *report = report_new(&header);
    memset(report->unread, true, (size_t)driver.options.count);
    bdd_delref(header.model);
    bdd_delref(header.selected);
    if (request->follows_census)
        report_end_run(report, report_begin_run(report, bddfalse, "census"), bddfalse, 0);
    if (!request->replays) // a replay completes the header
        start_writing(report);
    else if (request->report && !report_is_on_stdout())
        file_close(file_open(request->report, "ae"), request->report);
    return report;
}

static void choose_modes(Job *job, const Request *request) {
    const Program *program = &request->program;
    // Traces and checks are about lifted code, so they are worth slower runs.
    job->keeps_mode = request->mode || program->trace || program->check;
    while (request->mode && strcmp(request->mode, mode_names[job->mode]) != 0)
        if (++job->mode == MODE_COUNT)
            die_usage("--mode %s: neither shared, solo nor single", request->mode);
    if (job->mode == MODE_SINGLE && !program->single)
        job->mode = MODE_SOLO;
}

// Test classes that ran in different JVMs have no common end, so their files are no results.
static void protect_files(const Request *request) {
    Job *job = &driver.job;
    driver.signals = signals_open();
    job->scratch = folder_make_scratch(&driver.arena);
    isolation_open(&driver.arena, &job->isolation, &request->files, job->scratch, request->workers);
    job->isolation.collects &= !request->classes.count || (request->is_in_order && !request->replays);
}

static void open_job(const Request *request) {
    Job *job = &driver.job;
    job->arena = &driver.arena;
    job->workers = request->workers;
    job->program = &request->program;
    choose_modes(job, request);
    driver.max_runs = request->max_runs;
    job_begin(job, request->classes.count && !request->is_in_order, job->report->valid);
    if (request->program.trace)
        job->trace = file_open(request->program.trace, "we");
    if (request->junit)
        driver.junit = file_open(request->junit, "we");
    job->results = (Results){.report = job->report, .began = time_of_day()};
    driver.spool = spool_open(arena_printf(&driver.arena, "%s/stdin", job->scratch));
}

// With a core to spare, the next run's JVM starts up while the others run. Gives how many runs are going on.
static int start_runs(void) {
    int running = 0, workers = driver.job.isolation.needs_solitude ? 1 : driver.request->workers, busy = 0;
    for (int i = 0; i < driver.slots; i++)
        running += driver.attempts[i].process && !driver.attempts[i].is_held;
    for (int i = 0; i < driver.slots && running < workers; i++) {
        if (driver.attempts[i].process && driver.attempts[i].is_held) {
            attempt_release(&driver.attempts[i], &driver.job);
            running++;
        }
    }
    for (int i = 0; i < driver.slots; i++)
        busy += driver.attempts[i].process != 0;
    for (int i = 0; i < driver.slots && busy <= workers; i++) {
        Attempt *attempt = &driver.attempts[i];
        if (!attempt->process && driver.job.started != driver.max_runs &&
            (!driver.job.last_start || clock_now() < driver.job.last_start) &&
            attempt_start(attempt, &driver.job, running == workers)) {
            running += !attempt->is_held;
            busy++;
        }
    }
    return running;
}

static void wait_for_news(void) {
    int slots = driver.slots;
    double now = clock_now(), until = now + (driver.shows_progress ? progress_step : 3600);
    show_progress(now);
    off_t spooled;
    bool was_complete;
    do { // one feed's reading gives the others something to send
        spooled = driver.spool.length;
        was_complete = driver.spool.is_complete;
        for (int i = 0; i < slots; i++) {
            Attempt *attempt = &driver.attempts[i];
            struct pollfd *waits = &driver.waits[(size_t)i * WAITS_PER_SLOT];
            for (int j = 0; j < WAITS_PER_SLOT; j++)
                waits[j] = (struct pollfd){.fd = -1};
            if (attempt->process) {
                waits[0] = feed_advance(&attempt->feed, &driver.spool);
                enclosure_waits(&attempt->enclosure, waits + 1);
                until = fmin(until, attempt->deadline);
            }
        }
    } while (spooled != driver.spool.length || was_complete != driver.spool.is_complete);
    nfds_t count = (nfds_t)slots * WAITS_PER_SLOT;
    driver.waits[count] = (struct pollfd){.fd = driver.signals, .events = POLLIN};
    poll(driver.waits, count + 1, (int)ceil(fmax(until - now, 0) * 1000));
}

// A held JVM has not begun the program, and goes on only after the files were put back; but an overlay would
// go on showing it what it saw of them.
static void make_alone(const Enclosure *enclosure) {
    for (int i = 0; i < driver.slots; i++) {
        Attempt *attempt = &driver.attempts[i];
        if (attempt->process && &attempt->enclosure != enclosure &&
            (!attempt->is_held || attempt->enclosure.has_overlay))
            attempt_cancel(attempt, &driver.job);
    }
}

static void serve_runs(void) {
    for (int i = 0; i < driver.slots; i++) {
        Attempt *attempt = &driver.attempts[i];
        if (attempt->process && !enclosure_serve(&attempt->enclosure, make_alone))
            attempt_cancel(attempt, &driver.job);
    }
}

static void finish_runs(void) {
    for (int i = 0; i < driver.slots; i++) {
        Attempt *attempt = &driver.attempts[i];
        if (!attempt->process)
            continue;
        if (driver.job.is_interrupted)
            attempt_finish(attempt, &driver.job, ENDED_BY_REQUEST);
        else if (process_has_ended(attempt->process))
            attempt_finish(attempt, &driver.job, ENDED_BY_ITSELF);
        else if (attempt_is_overdue(attempt, &driver.job))
            attempt_finish(attempt, &driver.job, ENDED_BY_DEADLINE);
    }
}

// Gives why some configurations are left, or NULL.
static const char *run_all(void) {
    while (start_runs()) {
        wait_for_news();
        driver.job.is_interrupted = signals_ask_to_stop(driver.signals);
        serve_runs();
        finish_runs();
        if (driver.job.is_interrupted)
            return "interrupted";
    }
    erase_progress();
    if (job_has_work(&driver.job))
        return arena_printf(&driver.arena, "--max-runs %ld", driver.max_runs);
    return driver.job.lost_some ? "their JVM was killed" : NULL;
}

static long sample_size(void) {
    return driver.request->sample ? driver.request->sample : MOST_COMPARED;
}

static void check_comparable(const Request *request) {
    if (!request->program.single)
        die("the class path: a class with options is in a signed or sealed jar, and cannot be set plainly");
    const char *count = count_text(&driver.arena, driver.job.report->valid);
    if (request->compares && !request->sample && strtod(count, NULL) > MOST_COMPARED)
        die("%s configurations: too many to compare one by one; use --sample N", count);
}

// Gives each of these configurations a run of its own, and the report of those runs. Takes over the set.
static Report *run_plainly(const Report *lifted, BDD chosen) {
    static Program program;
    program = driver.request->program;
    program.trace = NULL;
    program.check = false;
    ReportHeader header = lifted->header;
    header.selected = chosen;
    Job *job = &driver.job;
    job->program = &program;
    job->report = report_new(&header);
    job->keeps_mode = true;
    job->mode = MODE_SINGLE;
    job->trace = NULL;
    job_begin(job, false, header.selected);
    bdd_delref(header.selected);
    driver.max_runs = -1;
    const char *stopped = run_all();
    report_finish(job->report, 0, stopped);
    return job->report;
}

static bool is_test(const Event *event) {
    return event->kind == EVENT_TEST;
}

static bool report_has_tests(const Report *report) {
    BDD tested = report_where(report, is_test);
    bdd_delref(tested);
    return tested != bddfalse;
}

static int end_without_tests(const Request *request) {
    const char *outputs[] = {request->report, request->junit};
    struct stat status;
    if (!request->may_be_empty)
        die("the selected classes: they hold no test");
    for (int i = 0; i < LENGTH(outputs); i++)
        if (outputs[i] && strcmp(outputs[i], "-") != 0 && lstat(outputs[i], &status) == 0 &&
            S_ISREG(status.st_mode))
            unlink(outputs[i]);
    erase_progress();
    return EXIT_NO_TESTS;
}

static int show_comparison(const Report *report, const Report *plain) {
    if (!compare_reports(report, plain, stdout))
        return EXIT_FAILURE;
    if (report_exit_status(report) != EXIT_NOT_COVERED && report_exit_status(plain) != EXIT_NOT_COVERED)
        return EXIT_SUCCESS;
    warn("some configurations are left out: %s", *report->stopped ? report->stopped : plain->stopped);
    return EXIT_NOT_COVERED;
}

static int show_report(const Report *report) {
    bool is_shown = !driver.request->is_quiet && !report_is_on_stdout();
    if (driver.request->mutation)
        return mutation_verdict(report, driver.request->least_score, is_shown ? stderr : NULL);
    if (is_shown) {
        view_print(report, stdout, stderr);
        if (!driver.options.count)
            warn("the program has no options; `cfparse --suggest JAR` lists likely ones, for --option");
    }
    return report_exit_status(report);
}

int drive(const Request *request) {
    driver = (Driver){.request = request, .start = clock_now(), .shows_progress = isatty(STDERR_FILENO)};
    driver.slots = request->workers + (sysconf(_SC_NPROCESSORS_ONLN) > request->workers);
    driver.attempts = NEW_ARRAY(&driver.arena, Attempt, driver.slots);
    driver.waits = NEW_ARRAY(&driver.arena, struct pollfd, driver.slots * WAITS_PER_SLOT + 1);
    atexit(clean_up);
    occupy_standard_streams();
    read_options(request->options);
    space_open(&driver.options);
    if (!request->lists)
        protect_files(request);
    driver.job.report = open_report(request);
    if (request->lists) {
        view_configurations(driver.job.report->valid, sample_size(), SAMPLE_SEED, stdout);
        return EXIT_SUCCESS;
    }
    open_job(request);
    if (request->compares || request->confirms)
        check_comparable(request);

    Report *report = driver.job.report;
    const char *stopped = request->replays      ? replay_cover(&driver.job, driver.signals, driver.max_runs)
                          : driver.job.by_class ? classes_cover(&driver.job, request->memory, run_all)
                                                : run_all();
    if (request->replays)
        start_writing(report);
    report->kept_files = report->header.has_files && !request->files.discards && !driver.job.is_interrupted;
    report_finish(report, clock_now() - driver.start, stopped);
    if (driver.job.trace)
        file_close(driver.job.trace, request->program.trace);
    if (driver.junit) {
        view_junit(report, driver.junit);
        file_close(driver.junit, request->junit);
    }
    if (report->valid == bddfalse)
        die("--valid %s: it accepts no configuration", request->program.valid);
    if (request->classes.count && !stopped && !report_has_tests(report) && !report_exit_status(report))
        return end_without_tests(request);
    Report *plain = NULL;
    if ((request->compares || request->confirms) && !driver.job.is_interrupted)
        plain = run_plainly(report, request->compares ? compare_sample(report->covered, sample_size())
                                                      : confirm_choose(report));
    erase_progress();
    if (report->kept_files && !driver.job.is_interrupted)
        results_deliver(&driver.job.results, &driver.job.isolation);
    if (driver.job.isolation.has_discarded && !request->is_quiet)
        warn("the files that the tests wrote: put back as they were; --in-order or --in-place keeps them");
    clean_up();
    signals_close(driver.signals);
    if (plain && request->compares)
        return show_comparison(report, plain);
    int status = show_report(report);
    if (plain)
        confirm_show(report, plain);
    return status;
}
