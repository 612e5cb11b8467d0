// Turns switches into option fields, which is all that later stages know.
#ifndef VLIFT_OPTIONS_SWITCH_CODE_H
#define VLIFT_OPTIONS_SWITCH_CODE_H

#include "options/switches.h"

// Adds a class with one field for each flag, and makes the switches' implementations answer from those.
// Gives the fields' options.
Options switches_install(Hierarchy *hierarchy, ClassPath *path, const SwitchMethods *methods);

#endif
