// A mode that keeps covering little for its time rests while the cheaper ones run. Each rest is twice as long
// as the last, so that trying again costs a small and shrinking share of the whole.
#include "run/pace.h"

#include <math.h>

const char *const mode_names[MODE_COUNT] = {"shared", "solo", "single"};

static const struct {
    double few;   // until a cheaper mode is measured, a run that covers no more than this is poor
    int patience; // poor runs in a row before the first rest
} rules[] = {
    [MODE_SHARED] = {.few = 8, .patience = 3},
    [MODE_SOLO] = {.few = 2, .patience = 2},
};

// Seconds after which runs that cover one or two configurations each have used up that patience.
static const double dear_trial = 4;

// The first rest, as a multiple of the last poor run's time.
static const double first_rest = 16;

RunMode pace_choose(const Pace *pace, RunMode richest, double configurations) {
    if (configurations <= 1)
        return pace->cheapest;
    RunMode mode = richest;
    while (mode < pace->cheapest && pace->standings[mode].rest > 0)
        mode++;
    return mode;
}

static void observe_own(Standing *standing, RunMode mode, double seconds, double covered, double pending) {
    bool is_poor = standing->rival_cost > 0 ? seconds > covered * standing->rival_cost
                                            : covered <= rules[mode].few && pending > 4 * covered;
    if (!is_poor) {
        *standing = (Standing){.rival_cost = standing->rival_cost};
        return;
    }
    standing->poor_seconds += seconds;
    standing->poor_covered += covered;
    bool is_dear =
        standing->poor_seconds > dear_trial && standing->poor_covered <= 2 * (standing->poor_runs + 1);
    if (is_dear && standing->poor_runs < rules[mode].patience)
        standing->poor_runs = rules[mode].patience - 1;
    if (++standing->poor_runs >= rules[mode].patience)
        standing->rest = ldexp(seconds * first_rest, standing->poor_runs - rules[mode].patience);
}

static void observe_rival(Standing *standing, double seconds, double covered) {
    double cost = seconds / fmax(covered, 1);
    standing->rival_cost = standing->rival_cost > 0 ? (3 * standing->rival_cost + cost) / 4 : cost;
    standing->rest -= seconds;
    if (standing->rival_cost * standing->poor_covered > standing->poor_seconds)
        *standing = (Standing){.rival_cost = standing->rival_cost}; // it was the better one after all
}

void pace_note_unshared(Pace *pace, double seconds, double covered) {
    Standing *standing = &pace->standings[MODE_SHARED];
    if (standing->rival_cost == 0)
        *standing = (Standing){rules[MODE_SHARED].patience, seconds, covered, .rest = seconds * first_rest};
}

// Options that interact so heavily are all read, so solo runs would cover one configuration each.
void pace_note_too_costly(Pace *pace, double seconds) {
    pace->standings[MODE_SOLO].rest = seconds * first_rest;
}

void pace_observe(Pace *pace, RunMode mode, double seconds, double covered, double pending) {
    if (mode < pace->cheapest)
        observe_own(&pace->standings[mode], mode, seconds, covered, pending);
    for (RunMode richer = MODE_SHARED; richer < mode; richer++)
        observe_rival(&pace->standings[richer], seconds, covered);
}
