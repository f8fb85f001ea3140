#include "base/source.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "base/text.h"

enum {
    MILESTONE_BYTES = 512,
    READ_BYTES = 1 << 14
};

static struct place advance(struct place place, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if (text[i] == '\n')
            place = (struct place){place.line + 1, 1};
        else
            place.column += starts_character(text[i]);
    }
    return place;
}

const struct source *sources_add(struct sources *sources, const char *path,
                                 const char *text, size_t length)
{
    struct source *source = NEW(sources->arena, struct source, 1);
    size_t last = length / MILESTONE_BYTES;
    struct place *milestones = NEW(sources->arena, struct place, last + 1);

    milestones[0] = (struct place){1, 1};
    for (size_t i = 0; i < last; i++)
        milestones[i + 1] =
            advance(milestones[i], text + i * MILESTONE_BYTES, MILESTONE_BYTES);
    *source = (struct source){path, text, 1, (uint32_t)length, milestones};
    if (sources->all.count > 0)
        source->base += LAST(sources->all)->base + LAST(sources->all)->length;
    PUSH(sources->arena, sources->all, source);
    return source;
}

const struct source *source_of(const struct sources *sources, struct span span)
{
    for (size_t i = 0; i < sources->all.count; i++) {
        const struct source *source = sources->all.at[i];

        if (span.begin >= source->base &&
            span.begin - source->base <= source->length)
            return source;
    }
    return NULL;
}

struct place source_place(const struct source *source, uint32_t offset)
{
    size_t at = offset - source->base;
    size_t rest = at % MILESTONE_BYTES;

    if (at > source->length)
        return source_place(source, source->base + source->length);
    return advance(source->milestones[at / MILESTONE_BYTES],
                   source->text + at - rest, rest);
}

char *read_file(struct arena *arena, const char *path, size_t limit,
                size_t *length)
{
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    VEC(char) bytes = {0};

    if (!file)
        return NULL;
    do {
        RESERVE(arena, bytes, READ_BYTES + 2);
        bytes.count += fread(bytes.at + bytes.count, 1, READ_BYTES, file);
    } while (bytes.count <= limit && !feof(file) && !ferror(file));

    int failure = ferror(file) ? errno : bytes.count > limit ? EFBIG : 0;

    if (file != stdin)
        fclose(file);
    bytes.at[bytes.count] = bytes.at[bytes.count + 1] = '\0';
    *length = bytes.count;
    errno = failure;
    return failure ? NULL : bytes.at;
}
