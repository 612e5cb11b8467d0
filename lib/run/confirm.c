#include "run/confirm.h"

#include <string.h>

#include "view/digest.h"

BDD confirm_choose(const Report *report) {
    Digest digest;
    digest_open(&digest, report);
    BDD chosen = bddfalse;
    EACH (failure, digest.failures)
        set_update(&chosen, bddop_or, failure->smallest);
    digest_close(&digest);
    return chosen;
}

// A message can hold a time or a hash, and a time-out has no fixed place; so the kind of cause must do.
static bool is_repeated(const Failure *failure, const Digest *plain) {
    size_t kind = strcspn(failure->cause, ":");
    EACH (other, plain->failures)
        if (sets_meet(other->when, failure->smallest) && !strcmp(other->test, failure->test) &&
            strcspn(other->cause, ":") == kind && !strncmp(other->cause, failure->cause, kind))
            return true;
    return false;
}

void confirm_show(const Report *report, const Report *plain) {
    Digest shared, alone;
    digest_open(&shared, report);
    digest_open(&alone, plain);
    int repeated = 0;
    EACH (failure, shared.failures) {
        bool is_same = is_repeated(failure, &alone);
        repeated += is_same;
        if (!is_same)
            warn("not confirmed: the plain JVM %s with --config '%s': %s",
                 sets_meet(plain->covered, failure->smallest) ? "disagrees" : "was not run",
                 configuration_text(&shared.arena, failure->smallest), failure_text(&shared.arena, failure));
    }
    if (shared.failures.count)
        warn("the plain JVM agrees on %d of %d distinct failures", repeated, shared.failures.count);
    else
        warn("no failure to confirm");
    digest_close(&shared);
    digest_close(&alone);
}
