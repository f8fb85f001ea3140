/* The parsers. Each adds the nodes of one source to `tree` and returns its
 * items, which mean nothing if it has complained. */
#ifndef RAMIFY_GRAMMAR_PARSE_H
#define RAMIFY_GRAMMAR_PARSE_H

#include "syntax/tree.h"

struct syntax_list parse_sr(struct syntax *tree, const struct source *source);
struct syntax_list parse_ari(struct syntax *tree, const struct source *source);
struct syntax_list parse_wst(struct syntax *tree, const struct source *source);

#endif
