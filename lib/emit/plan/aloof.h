// Code that is aloof: what it gives the JDK to call back has no dealings with options. Its streams and sorts
// then run as the JDK's real code. This is a guess about speed; where it is wrong, the run narrows.
#ifndef VLIFT_EMIT_ALOOF_H
#define VLIFT_EMIT_ALOOF_H

#include <stdbool.h>

bool class_is_aloof(const char *name);

#endif
