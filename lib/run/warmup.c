// Aids that a program cannot see: a class data archive, and the compilers and the collector that suit it.
#include "run/warmup.h"

#include <unistd.h>

#include "run/files.h"

// Which of a mode's runs lists its classes. The richer modes tend to give way after a few.
static const int listing_run[MODE_COUNT] = {[MODE_SHARED] = 2, [MODE_SOLO] = 3, [MODE_SINGLE] = 1};

static const double worth_an_archive = 5; // seconds of work left
// In seconds. Between these, runs show which gear is better. Lifted code takes longer to get warm.
static const double short_run = 0.25;
static const double long_run[MODE_COUNT] = {[MODE_SHARED] = 8, [MODE_SOLO] = 3, [MODE_SINGLE] = 3};

// Every so many runs, the gear that lost gets another try; sooner if it lost narrowly.
enum { RETRY_EVERY = 16 };

static const struct {
    const char *flag;
    const char *const against[5]; // what the user's flags may mention
} gears[GEAR_COUNT] = {
    [GEAR_QUICK] = {"-XX:TieredStopAtLevel=1", {"Tiered", "Compil", "-Xint", "-Xcomp"}},
    [GEAR_LONG] = {"-XX:+UseParallelGC", {"GC"}},
};

static Gear choose_gear(const Warmup *warmup, const Program *program, RunMode mode) {
    // A time limit is meant for the code at its best.
    Gear quick = program->timeout > 0 || jvm_user_mentions_any(program, gears[GEAR_QUICK].against)
                     ? GEAR_USUAL
                     : GEAR_QUICK;
    Gear full = mode == MODE_SHARED || jvm_user_mentions_any(program, gears[GEAR_LONG].against) ? GEAR_USUAL
                                                                                                : GEAR_LONG;
    if (warmup->ended < 2)
        return GEAR_USUAL;
    double quickly = warmup->seconds_in[quick], fully = warmup->seconds_in[full];
    if (warmup->seconds < short_run && !fully)
        return quick;
    if (warmup->seconds > long_run[mode] || !fully)
        return full;
    bool retries =
        warmup->started % (quickly < 1.5 * fully && fully < 1.5 * quickly ? RETRY_EVERY : 4 * RETRY_EVERY) ==
        0;
    return (quickly < fully) != retries ? quick : full;
}

// The first compiler would inline every guard, and take so long over it that hot code stays interpreted. The
// optimising one still does. The JVM announces a file of directives, unless its output is off.
static void spare_first_compiler(Arena *arena, Words *flags, const char *scratch) {
    const char *path = arena_printf(arena, "%s/directives", scratch);
    if (access(path, F_OK) != 0) {
        FILE *file = file_open(path, "we");
        fputs("[{match: \"vlift/runtime/*.*\", c1: {Enable: true}},\n"
              " {match: \"*.*\", c1: {inline: \"-vlift/runtime/*.*\"}}]\n",
              file);
        file_close(file, path);
    }
    words_add(arena, flags, "-XX:+UnlockDiagnosticVMOptions");
    words_add(arena, flags, "-XX:-DisplayVMOutput");
    words_add(arena, flags, "-XX:CompilerDirectivesFile=%s", path);
}

Ticket warmup_start(Arena *arena, Warmup *warmup, const Program *program, RunMode mode, const char *scratch) {
    Ticket ticket = {.number = ++warmup->started};
    ticket.gear = choose_gear(warmup, program, mode);
    if (gears[ticket.gear].flag)
        words_add(arena, &ticket.tuning.flags, "%s", gears[ticket.gear].flag);
    if (mode == MODE_SHARED && ticket.gear != GEAR_QUICK && !jvm_user_mentions(program, "-XX:"))
        spare_first_compiler(arena, &ticket.tuning.flags, scratch);
    if (!class_archive_suits(program))
        return ticket;
    const char *stem = arena_printf(arena, "%s/%s", scratch, mode_names[mode]);
    if (ticket.number == listing_run[mode])
        class_archive_ask_for_list(arena, &ticket.tuning, stem);
    if (warmup->archive.state == ARCHIVE_LISTED && warmup->remaining > worth_an_archive)
        class_archive_dump(arena, &warmup->archive, program, mode, stem);
    class_archive_offer(arena, &warmup->archive, &ticket.tuning, program, stem);
    return ticket;
}

static void blend(double *mean, double seconds) {
    *mean = *mean > 0 ? (*mean + seconds) / 2 : seconds;
}

void warmup_observe(Warmup *warmup, RunMode mode, const Ticket *ticket, double seconds, double runs_left) {
    warmup->ended++;
    blend(&warmup->seconds, seconds);
    // The dump takes a core, so a run beside it says little of its gear.
    if (warmup->archive.state != ARCHIVE_DUMPING)
        blend(&warmup->seconds_in[ticket->gear], seconds);
    warmup->remaining = warmup->seconds * runs_left;
    if (ticket->number == listing_run[mode])
        warmup->archive.state = ARCHIVE_LISTED;
}

void warmup_stop(Warmup *warmup) {
    class_archive_stop(&warmup->archive);
    *warmup = (Warmup){0};
}
