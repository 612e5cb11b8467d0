// Conditions as text lines that share their nodes: `node ID VARIABLE LOW HIGH`, children first.
// A record names a condition by its id. Id 0 is false, 1 is true, and the others count up from 2.
// Writer and reader must have the same options.
#ifndef VLIFT_FORMULA_NODES_H
#define VLIFT_FORMULA_NODES_H

#include "base/buffer.h"
#include "formula/space.h"

// Starts as {0}. It keeps every condition that it has written alive until it is freed.
typedef struct {
    bool as_json; // then a node reads "[ID,VARIABLE,LOW,HIGH]," with no line feed
    int *ids;     // by BuDDy's node number; 0 until written
    int capacity, written;
} NodeWriter;

// Appends a line for each node of the condition that is not written yet, and gives the condition's id.
// Append the record that uses the id after this call; the buffer can then be flushed.
int nodes_write(NodeWriter *writer, BDD condition, Buffer *lines);
void nodes_free_writer(NodeWriter *writer);

// Starts as {0}.
typedef struct {
    Arena arena;
    VEC(BDD) nodes;
} NodeReader;

// Takes one line, with or without its line feed; false when it is no node line.
// Here and below, `where` opens the message for bad input, as in "journal:12".
bool nodes_read_line(NodeReader *reader, const char *line, const char *where);
// The same for a line that the caller has split.
void nodes_define(NodeReader *reader, long id, long variable, long low, long high, const char *where);
// The condition with this id. Unlike other results it is borrowed: it lives as long as the reader.
BDD nodes_get(const NodeReader *reader, long id, const char *where);
void nodes_free_reader(NodeReader *reader);

#endif
