// What each option does: whether changing it alone changes anything, and which others it meets.
#ifndef VLIFT_VIEW_EFFECTS_H
#define VLIFT_VIEW_EFFECTS_H

#include "view/digest.h"

// The covered configurations in `condition` that leave it when this option alone changes.
BDD effect_on(const Digest *digest, BDD condition, int option);

// Whether two covered configurations differ in this option alone.
bool can_change_alone(const Digest *digest, int option);

// By option: true when it can change alone, and that never changes a line, a file, an ending or a test's
// outcome.
bool *options_without_effect(Digest *digest);

typedef enum { NOT_IDLE, IDLE_NO_EFFECT, IDLE_OVERWRITTEN, IDLE_NEVER_READ, IDLENESS_COUNT } Idleness;

// By option: the best known reason why it changes nothing.
Idleness *find_idleness(Digest *digest);

// Something that comes or goes when one option alone changes.
typedef struct {
    int option;
    const char *what, *text; // "failure", "skip", "file" or "line"; and which
    BDD when;                // borrowed from the digest
} Change;

typedef VEC(Change) Changes;

// The first few for each option.
Changes find_changes(Digest *digest);

// Two or more options that decide something together.
typedef struct {
    VEC(int) options;
    VEC(const char *) places; // in the code, or "output" or a failure
} Interaction;

typedef VEC(Interaction) Interactions;

// Those of the most options first.
Interactions find_interactions(Digest *digest);

#endif
