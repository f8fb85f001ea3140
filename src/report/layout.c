/* Puts each vertex in its row, near the mean of its neighbours. */
#include "report/layout.h"

#include <math.h>

#define ROW_HEIGHT 1.15
#define ROW_HEIGHT_PER_EDGE 0.12 /* of a vertex with more than a few */
#define MOST_ROW_HEIGHT 2.0
#define GAP 0.6

enum {
    FEW_EDGES = 3,
    SWEEPS = 30,
};

struct placer {
    struct arena *arena;
    const struct diagram *diagram;
    struct layout layout;
    id_vec *neighbours; /* for each vertex: those in its own column */
    double *wanted;     /* for each vertex of a row */
};

/* Depth first, so that arguments keep their order where they can. */
static id_vec visiting_order(struct arena *arena, const struct diagram *diagram)
{
    bool *seen = NEW(arena, bool, diagram->vertices.count);
    id_vec order = {0}, stack = {0};

    for (uint32_t v = 0; v < diagram->vertices.count; v++)
        PUSH(arena, stack, v);
    PUSH(arena, stack, diagram->right);
    if (diagram->left != NONE)
        PUSH(arena, stack, diagram->left);
    while (stack.count > 0) {
        uint32_t v = POP(stack);

        if (seen[v])
            continue;
        seen[v] = true;
        PUSH(arena, order, v);
        for (uint32_t i = diagram->vertices.at[v].arity; i-- > 0;)
            PUSH(arena, stack, diagram->vertices.at[v].children[i]);
    }
    return order;
}

static void find_neighbours(struct placer *placer)
{
    const struct diagram *diagram = placer->diagram;

    placer->neighbours = NEW(placer->arena, id_vec, diagram->vertices.count);
    for (uint32_t v = 0; v < diagram->vertices.count; v++)
        for (uint32_t i = 0; i < diagram->vertices.at[v].arity; i++) {
            uint32_t child = diagram->vertices.at[v].children[i];

            if (column_of(diagram, child) == column_of(diagram, v)) {
                PUSH(placer->arena, placer->neighbours[v], child);
                PUSH(placer->arena, placer->neighbours[child], v);
            }
        }
}

static double mean_of_neighbours(const struct placer *placer, uint32_t v)
{
    id_vec neighbours = placer->neighbours[v];
    double sum = 0;

    for (size_t i = 0; i < neighbours.count; i++)
        sum += placer->layout.boxes[neighbours.at[i]].centre.x;
    return neighbours.count > 0 ? sum / (double)neighbours.count : 0;
}

/* Making room from the left and from the right both keep the gaps, and so does
 * the mean of the two. */
static void settle_row(struct placer *placer, id_vec row)
{
    struct box *boxes = placer->layout.boxes;
    double edge = -INFINITY;

    for (size_t i = 0; i < row.count; i++)
        placer->wanted[i] = mean_of_neighbours(placer, row.at[i]);
    for (size_t i = 0; i < row.count; i++) {
        struct box *box = &boxes[row.at[i]];

        box->centre.x = fmax(placer->wanted[i], edge + box->half_width);
        edge = box->centre.x + box->half_width + GAP;
    }
    edge = INFINITY;
    for (size_t i = row.count; i-- > 0;) {
        struct box *box = &boxes[row.at[i]];
        double x = fmin(placer->wanted[i], edge - box->half_width);

        box->centre.x = (box->centre.x + x) / 2;
        edge = x - box->half_width - GAP;
    }
}

/* Lays out the rows of one column from `start` on, and returns where it ends.
 */
static double place_column(struct placer *placer, const id_vec *rows,
                           double start)
{
    struct layout *layout = &placer->layout;
    double least = INFINITY, end = start;

    for (int sweep = 0; sweep < SWEEPS; sweep++)
        for (uint32_t r = 0; r < layout->row_count; r++)
            settle_row(placer, rows[sweep % 2 ? layout->row_count - 1 - r : r]);
    for (uint32_t r = 0; r < layout->row_count; r++)
        if (rows[r].count > 0)
            least = fmin(least, layout->boxes[rows[r].at[0]].centre.x -
                                    layout->boxes[rows[r].at[0]].half_width);
    for (uint32_t r = 0; r < layout->row_count; r++)
        for (size_t i = 0; i < rows[r].count; i++) {
            struct box *box = &layout->boxes[rows[r].at[i]];

            box->centre = (struct point){box->centre.x - least + start,
                                         r * layout->row_height};
            end = fmax(end, box->centre.x + box->half_width);
            PUSH(placer->arena, layout->rows[r], rows[r].at[i]);
        }
    return end;
}

struct layout place_vertices(struct arena *arena, const struct diagram *diagram,
                             struct box *boxes)
{
    struct placer placer = {arena,
                            diagram,
                            {boxes, .row_height = ROW_HEIGHT},
                            .wanted =
                                NEW(arena, double, diagram->vertices.count)};
    struct layout *layout = &placer.layout;
    const uint32_t *row_of = find_rows(arena, diagram);
    id_vec order = visiting_order(arena, diagram);
    double start = 0;

    for (size_t v = 0; v < diagram->vertices.count; v++) {
        double extra = ROW_HEIGHT_PER_EDGE *
                       ((double)diagram->vertices.at[v].arity - FEW_EDGES);

        layout->row_height =
            fmin(fmax(layout->row_height, ROW_HEIGHT + extra), MOST_ROW_HEIGHT);
        if (row_of[v] >= layout->row_count)
            layout->row_count = row_of[v] + 1;
    }
    layout->rows = NEW(arena, id_vec, layout->row_count);
    find_neighbours(&placer);
    for (enum column column = 0; column < COLUMN_COUNT; column++) {
        id_vec *rows = NEW(arena, id_vec, layout->row_count);

        for (size_t i = 0; i < order.count; i++)
            if (column_of(diagram, order.at[i]) == column)
                PUSH(arena, rows[row_of[order.at[i]]], order.at[i]);
        start = place_column(&placer, rows, start) + layout->row_height * 2 / 3;
    }
    return *layout;
}
