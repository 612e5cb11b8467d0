// Feature models: DIMACS CNF, UVL, FeatureIDE's XML, or plain text with one formula a line.
#ifndef VLIFT_FORMULA_MODEL_H
#define VLIFT_FORMULA_MODEL_H

#include "formula/space.h"

// The valid configurations of the open space, within space_all(). Variables that are no option are
// projected away. Dies when the model is malformed, too large, or allows no configuration.
BDD model_read(const char *path);

// The same for a model in memory; `name` is for messages.
BDD model_parse(const char *bytes, size_t length, const char *name);

#endif
