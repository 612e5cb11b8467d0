// Gives a process its own view of some folders: overlay mounts in a private mount namespace. What it changes
// there goes to a folder of layers, and the real files stay as they are.
#ifndef VLIFT_DISK_OVERLAY_H
#define VLIFT_DISK_OVERLAY_H

#include "disk/state.h"
#include "disk/watch.h"

typedef struct {
    Paths places;       // none within another
    const char *shared; // a folder that stays real, wherever it is
} Overlay;

// Leaves out a folder that has mounts below it, which an overlay would hide.
void overlay_add_place(Arena *arena, Overlay *overlay, const char *folder);
// The place that has the path, or -1.
int overlay_place_of(const Overlay *overlay, const char *path);

// In a child that is about to exec. Makes the folder of layers. False sets errno.
bool overlay_enter(const Overlay *overlay, const char *layers);
// 0 if that works here, and otherwise the errno.
int overlay_try(const Overlay *overlay, const char *layers);

// Why the call would not do in the overlay what it does on the real files; NULL if it would.
const char *overlay_objection(const Overlay *overlay, const Touch *touch);

// Calls `visit` for each changed path, with the file in the layers that stands for it; "" for a deleted one.
typedef void OverlayVisit(void *argument, const char *path, const char *source);
void overlay_changes(const Overlay *overlay, const char *layers, OverlayVisit *visit, void *argument);

#endif
