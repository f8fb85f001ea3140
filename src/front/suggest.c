#include "front/suggest.h"

#include <string.h>

#include "base/text.h"

enum {
    LONGEST_NAME = 48,
    MOST_EDITS = 3,
};

static bool same_letter(char a, char b)
{
    return a == b ||
           ((a ^ b) == 0x20 && (a | 0x20) >= 'a' && (a | 0x20) <= 'z');
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

size_t edit_distance(const char *a, const char *b, size_t most)
{
    size_t m = strnlen(a, LONGEST_NAME + 1), n = strnlen(b, LONGEST_NAME + 1);
    size_t rows[3][LONGEST_NAME + 1];

    if (m > LONGEST_NAME || n > LONGEST_NAME || m > n + most || n > m + most)
        return most + 1;
    for (size_t j = 0; j <= n; j++)
        rows[0][j] = j;
    for (size_t i = 1; i <= m; i++) {
        size_t *row = rows[i % 3], lowest = row[0] = i;
        const size_t *above = rows[(i + 2) % 3], *older = rows[(i + 1) % 3];

        for (size_t j = 1; j <= n; j++) {
            row[j] = least(least(above[j], row[j - 1]) + 1,
                           above[j - 1] + !same_letter(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                row[j] = least(row[j], older[j - 2] + 1);
            lowest = least(lowest, row[j]);
        }
        if (lowest > most)
            return most + 1;
    }
    return least(rows[m % 3][n], most + 1);
}

void suggestion_offer(struct suggestion *suggestion, const char *candidate)
{
    size_t length = strlen(suggestion->misspelt), other = strlen(candidate);
    size_t most =
        least(((length > other ? length : other) + 1) / 3, MOST_EDITS);

    /* Any two short names are an edit apart, which is no evidence. */
    if (length < 3 && other < 3)
        most = 0;
    if (suggestion->best && suggestion->distance == 0)
        return;
    if (suggestion->best)
        most = least(most, suggestion->distance - 1);

    size_t distance = edit_distance(suggestion->misspelt, candidate, most);

    if (distance <= most && strcmp(suggestion->misspelt, candidate) != 0) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

const char *closest_name(const char *misspelt, const char *const *candidates,
                         size_t count)
{
    struct suggestion suggestion = {.misspelt = misspelt};

    for (size_t i = 0; i < count; i++)
        suggestion_offer(&suggestion, candidates[i]);
    return suggestion.best;
}

const char *closest_symbol(const char *misspelt, const struct program *program)
{
    struct suggestion suggestion = {.misspelt = misspelt};

    for (symbol_id s = 0; s < program->symbols.count; s++)
        suggestion_offer(&suggestion, symbol_name(program, s));
    return suggestion.best;
}

const char *did_you_mean(struct arena *arena, const char *best)
{
    return best ? arena_printf(arena, "; did you mean '%s'?", best) : "";
}
