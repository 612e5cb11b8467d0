// The classes that vmutate adds: the mutants' options, and the step that cuts off endless ones.
#ifndef VLIFT_MUTATE_HOLDERS_H
#define VLIFT_MUTATE_HOLDERS_H

#include "ir/stream.h"
#include "mutate/mutant.h"

// The option that turns the mutant on.
Option mutant_option(Arena *arena, const Mutant *mutant);

void put_option_read(Builder *b, const Mutant *mutant);
// This needs the class that `with_counter` adds, and so vtest's runtime.
void put_step(Builder *b);

void holders_write(Arena *arena, const Mutants *mutants, bool with_counter, Writer *writer);

#endif
