/* The `graph` proof of a certificate. */
#ifndef RAMIFY_CERTIFICATE_GRAPH_H
#define RAMIFY_CERTIFICATE_GRAPH_H

#include "certificate/document.h"
#include "certificate/emitter.h"
#include "witness/graph.h"

void write_graph_proof(struct emitter *emitter, const struct program *program,
                       const struct graph_witness *witness);

/* Its symbols and positions exist, unless the reader has failed. */
const struct graph_witness *read_graph_proof(struct reader *reader,
                                             const struct item *item,
                                             const struct program *program);

/* A set of arguments, as a rising list of positions from 1. */
void write_positions(struct emitter *emitter, const char *key,
                     const bool *positions, uint32_t arity);
const bool *read_positions(struct reader *reader, const struct item *list,
                           uint32_t arity);

#endif
