/* Memory that is freed all at once. Running out ends the process with status
 * 2, so no allocation returns NULL. */
#ifndef RAMIFY_BASE_ARENA_H
#define RAMIFY_BASE_ARENA_H

#include <stddef.h>

struct arena;

struct arena *arena_new(void);
void arena_free(struct arena *arena);

/* Zeroed room for `count` items, aligned for pointers and 64-bit numbers. */
void *arena_alloc(struct arena *arena, size_t count, size_t size);
#define NEW(arena, type, count)                                                \
    ((type *)arena_alloc(arena, count, sizeof(type)))

/* Enlarges an allocation of `old_bytes`, or NULL. It may move, and the new
 * part is not zeroed. */
void *arena_grow(struct arena *arena, void *old, size_t old_bytes,
                 size_t new_bytes);

void *arena_copy(struct arena *arena, const void *items, size_t count,
                 size_t size);
char *arena_string(struct arena *arena, const char *bytes, size_t length);
char *arena_strdup(struct arena *arena, const char *string);

/* The bytes handed out so far: a measure of work that no clock affects. */
size_t arena_bytes(const struct arena *arena);

/* Adds to arena_bytes, so that a limit on that also bounds work that takes no
 * memory. */
void arena_charge(struct arena *arena, size_t bytes);

_Noreturn void out_of_memory(void);

#endif
