// Makes a class take its option fields' first values from the runtime.
#ifndef VLIFT_EMIT_OPTIONS_H
#define VLIFT_EMIT_OPTIONS_H

#include "base/option.h"
#include "emit/code/builder.h"

// Whether it has an option field, or is part of a switch.
bool declares_options(const Class *class, const Options *options);

// Drops the stores that initialise option fields, and has constructors bind the instance's. Returns the
// static initialiser, added if need be, when it must start with put_static_binding; else NULL.
Member *rewrite_option_stores(Arena *scratch, Class *class, const Options *options);

void put_static_binding(Builder *b, const Class *class);

// For a class that the runtime cannot find by its name, and so cannot set at its start.
void add_initialiser_for_options(Class *class, const Options *options);

// All of that for a class that gets no guards.
void bind_options_only(Class *class, const Options *options);

#endif
