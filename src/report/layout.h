/* A layered layout, in centimetres, with y growing downwards. */
#ifndef RAMIFY_REPORT_LAYOUT_H
#define RAMIFY_REPORT_LAYOUT_H

#include "report/drawing.h"

struct point {
    double x, y;
};

struct box {
    struct point centre;
    double half_width, half_height;
};

struct layout {
    struct box *boxes; /* for each vertex */
    id_vec *rows;      /* the vertices of each, from left to right */
    uint32_t row_count;
    double row_height;
};

/* `boxes` have their sizes, and get their places. */
struct layout place_vertices(struct arena *arena, const struct diagram *diagram,
                             struct box *boxes);

/* A cubic curve from the edge of one box to that of another. */
struct curve {
    struct point start, first, second, end;
    bool straight;
    double label_at; /* from 0 at the start to 1 at the end */
};

/* A curve for each arrow, bent to pass other boxes and to stay apart from the
 * arrows that share an end with it. */
struct curve *route_arrows(struct arena *arena, const struct layout *layout,
                           arrow_vec arrows);

struct point point_on(const struct curve *curve, double at);

#endif
