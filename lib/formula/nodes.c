// Writes and reads conditions node by node.
#include "formula/nodes.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_ID = 2 };

static int write_node(NodeWriter *writer, BDD node, Buffer *lines) {
    if (node == bddfalse || node == bddtrue)
        return node == bddtrue;
    if (writer->ids[node])
        return writer->ids[node];
    int low = write_node(writer, bdd_low(node), lines);
    int high = write_node(writer, bdd_high(node), lines);
    int id = FIRST_ID + writer->written++;
    buffer_printf(lines, writer->as_json ? "[%d,%d,%d,%d]," : "node %d %d %d %d\n", id, bdd_var(node), low,
                  high);
    writer->ids[bdd_addref(node)] = id;
    return id;
}

int nodes_write(NodeWriter *writer, BDD condition, Buffer *lines) {
    int capacity = bdd_getallocnum();
    if (capacity > writer->capacity) {
        int *ids = calloc((size_t)capacity, sizeof *ids);
        if (!ids)
            die("out of memory");
        if (writer->ids)
            memcpy(ids, writer->ids, (size_t)writer->capacity * sizeof *ids);
        free(writer->ids);
        writer->ids = ids;
        writer->capacity = capacity;
    }
    return write_node(writer, condition, lines);
}

void nodes_free_writer(NodeWriter *writer) {
    for (BDD node = 0; node < writer->capacity; node++)
        if (writer->ids[node])
            bdd_delref(node);
    free(writer->ids);
    *writer = (NodeWriter){.as_json = writer->as_json};
}

BDD nodes_get(const NodeReader *reader, long id, const char *where) {
    if (id < 0 || id >= FIRST_ID + reader->nodes.count)
        die("%s: condition %ld is not defined", where, id);
    return id == 0 ? bddfalse : id == 1 ? bddtrue : reader->nodes.at[id - FIRST_ID];
}

static bool lies_below(BDD child, long variable) {
    return child == bddfalse || child == bddtrue || bdd_var(child) > variable;
}

void nodes_define(NodeReader *reader, long id, long variable, long low, long high, const char *where) {
    if (id != FIRST_ID + reader->nodes.count)
        die("%s: node %ld comes where node %d is due", where, id, FIRST_ID + reader->nodes.count);
    if (variable < 0 || variable >= space_first_variable(space_options()->count))
        die("%s: node %ld tests variable %ld, which no option has", where, id, variable);
    BDD if_off = nodes_get(reader, low, where), if_on = nodes_get(reader, high, where);
    if (!lies_below(if_off, variable) || !lies_below(if_on, variable))
        die("%s: node %ld tests its variables out of order", where, id);
    BDD node = bdd_addref(bdd_ite(bdd_ithvar((int)variable), if_on, if_off));
    *PUSH(&reader->arena, reader->nodes) = node;
}

bool nodes_read_line(NodeReader *reader, const char *line, const char *where) {
    static const char kind[] = "node ";
    if (strncmp(line, kind, strlen(kind)) != 0)
        return false;
    const char *next = line + strlen(kind);
    long fields[4];
    bool whole = true;
    for (int i = 0; i < LENGTH(fields); i++) {
        char *end;
        fields[i] = strtol(next, &end, 10);
        whole &= end != next && (*next != '\n');
        next = end;
    }
    if (!whole || (*next && *next != '\n' && *next != '\r'))
        die("%s: a node line reads `node ID VARIABLE LOW HIGH`", where);
    nodes_define(reader, fields[0], fields[1], fields[2], fields[3], where);
    return true;
}

void nodes_free_reader(NodeReader *reader) {
    EACH (node, reader->nodes)
        bdd_delref(*node);
    arena_free(&reader->arena);
    *reader = (NodeReader){0};
}
