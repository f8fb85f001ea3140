#include "eval/graph/heap.h"

ref new_cell(struct heap *heap, const struct grs_function *function,
             symbol_id constructor, uint32_t arity)
{
    while (heap->free_cells.count <= arity)
        PUSH(heap->arena, heap->free_cells, NONE);

    uint32_t index = heap->free_cells.at[arity];

    if (index == NONE) {
        index = (uint32_t)heap->cells.count;
        PUSH(heap->arena, heap->cells, (struct cell){.edges = heap->edges.count});
        RESERVE(heap->arena, heap->edges, arity + 1);
        heap->edges.count += arity;
    } else {
        heap->free_cells.at[arity] = heap->cells.at[index].target;
    }
    heap->cells.at[index] = (struct cell){function, constructor, CELL_PENDING, .arity = arity,
                                          .edges = heap->cells.at[index].edges};
    heap->live++;
    return CELL | index;
}

static void push_children(struct heap *heap, ref node)
{
    if (node & CELL)
        for (uint32_t i = 0; i < cell_at(heap, node)->arity; i++)
            PUSH(heap->arena, heap->stack, children_of(heap, node)[i]);
    else
        for (uint32_t i = 0; i < dag_arity(heap->values, node); i++)
            PUSH(heap->arena, heap->stack, dag_child(heap->values, node, i));
}

void hold(struct heap *heap, ref node)
{
    if (node & CELL) {
        cell_at(heap, node)->references++;
        return;
    }
    while (heap->value_references.count <= node)
        PUSH(heap->arena, heap->value_references, 0);

    /* The dag keeps a value that nothing reaches, so one can come back. */
    for (;; node = POP(heap->stack)) {
        if (heap->value_references.at[node]++ == 0) {
            heap->live++;
            push_children(heap, node);
        }
        if (heap->stack.count == 0)
            return;
    }
}

static void free_cell(struct heap *heap, ref node)
{
    struct cell *cell = cell_at(heap, node);

    if (cell->state == CELL_REDIRECTED) {
        PUSH(heap->arena, heap->stack, cell->target);
    } else {
        heap->live--;
        push_children(heap, node);
    }
    cell->state = CELL_FREE;
    cell->target = heap->free_cells.at[cell->arity];
    heap->free_cells.at[cell->arity] = node & ~CELL;
}

static void release_stack(struct heap *heap)
{
    while (heap->stack.count > 0) {
        ref node = POP(heap->stack);

        if (node & CELL) {
            if (--cell_at(heap, node)->references == 0)
                free_cell(heap, node);
        } else if (--heap->value_references.at[node] == 0) {
            heap->live--;
            push_children(heap, node);
        }
    }
}

static void release(struct heap *heap, ref node)
{
    PUSH(heap->arena, heap->stack, node);
    release_stack(heap);
}

void redirect(struct heap *heap, ref cell, ref target)
{
    hold(heap, target);
    push_children(heap, cell);
    cell_at(heap, cell)->state = CELL_REDIRECTED;
    cell_at(heap, cell)->target = target;
    heap->live--;
    release_stack(heap);
}

ref follow(struct heap *heap, ref *edge)
{
    while ((*edge & CELL) && cell_at(heap, *edge)->state == CELL_REDIRECTED) {
        ref old = *edge;

        *edge = cell_at(heap, old)->target;
        hold(heap, *edge);
        release(heap, old);
    }
    return *edge;
}
