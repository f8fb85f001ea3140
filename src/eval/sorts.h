/* The terms that a function expects, as a grammar. Programs are untyped, so
 * this is a guess, made by unifying the places that values flow between. Each
 * use of a constructor has sorts of its own, so a list of lists of numbers
 * stays that. No bound depends on it. */
#ifndef RAMIFY_EVAL_SORTS_H
#define RAMIFY_EVAL_SORTS_H

#include "program/program.h"

struct production {
    symbol_id symbol;
    uint32_t arity;
    uint32_t *sorts;
    uint32_t least; /* the symbols in its smallest term; NONE if too many */
    bool grows;     /* whether it has terms beyond any size */
};

struct sort {
    VEC(struct production) productions;
    uint32_t least;
    bool grows;
};

struct sorts {
    VEC(struct sort) all;
    struct production call; /* of the function itself */
};

/* False if the function has arguments and the program has no constant to build
 * them from. */
bool infer_sorts(struct sorts *sorts, struct arena *arena,
                 const struct program *program, symbol_id function);

#endif
