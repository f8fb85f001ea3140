#include "front/decode.h"

#include <string.h>

enum {
    BYTE_ORDER_MARK = 0xfeff,
    REPLACEMENT = 0xfffd,
    END_OF_FILE_MARK = 0x1a, /* as DOS editors append it */
    SAMPLE_BYTES = 256,
};

struct decoder {
    const unsigned char *at, *end;
    const char *encoding;
    size_t width; /* of a code unit */
    bool big_endian, latin;
};

static bool declares_latin(const char *bytes, size_t length)
{
    char head[SAMPLE_BYTES] = "";

    memcpy(head, bytes, length < sizeof head ? length : sizeof head - 1);
    head[strcspn(head, ">")] = '\0';
    return strncmp(head, "<?xml", 5) == 0 &&
           (strstr(head, "ISO-8859-1\"") || strstr(head, "ISO-8859-1'") ||
            strstr(head, "iso-8859-1\"") || strstr(head, "iso-8859-1'"));
}

static bool starts_with(const char *bytes, size_t length, const char *mark,
                        size_t mark_length)
{
    return length >= mark_length && memcmp(bytes, mark, mark_length) == 0;
}

/* Without a mark, UTF-16 shows by the zero halves of its ASCII characters. */
static bool zeros_at(const char *bytes, size_t length, size_t parity)
{
    size_t sample = length < SAMPLE_BYTES ? length : SAMPLE_BYTES;
    size_t zeros[2] = {0, 0};

    for (size_t i = 0; i < sample; i++)
        zeros[i % 2] += bytes[i] == '\0';
    return 8 * zeros[parity] > sample && zeros[parity] > 4 * zeros[!parity];
}

static struct decoder choose_decoder(const char *bytes, size_t length)
{
    const unsigned char *at = (const unsigned char *)bytes, *end = at + length;

    if (starts_with(bytes, length, "\xff\xfe\0\0", 4))
        return (struct decoder){at, end, "UTF-32", 4, false, false};
    if (starts_with(bytes, length, "\0\0\xfe\xff", 4))
        return (struct decoder){at, end, "UTF-32", 4, true, false};
    if (starts_with(bytes, length, "\xfe\xff", 2))
        return (struct decoder){at, end, "UTF-16", 2, true, false};
    if (starts_with(bytes, length, "\xff\xfe", 2) || zeros_at(bytes, length, 1))
        return (struct decoder){at, end, "UTF-16", 2, false, false};
    if (zeros_at(bytes, length, 0))
        return (struct decoder){at, end, "UTF-16", 2, true, false};
    return (struct decoder){at, end,   "UTF-8",
                            1,  false, declares_latin(bytes, length)};
}

/* This and the next three return NONE for what is not well formed. */
static uint32_t next_unit(struct decoder *decoder)
{
    size_t width = decoder->width;
    uint32_t unit = 0;

    if ((size_t)(decoder->end - decoder->at) < width)
        return NONE;
    for (size_t i = 0; i < width; i++)
        unit = unit << 8 | decoder->at[decoder->big_endian ? i : width - 1 - i];
    decoder->at += width;
    return unit;
}

static uint32_t finish_utf8(struct decoder *decoder, uint32_t lead)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    unsigned more = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
    uint32_t point = lead & (0x3fU >> more);

    if (lead < 0xc0 || lead > 0xf7)
        return NONE;
    for (unsigned i = 0; i < more; i++) {
        uint32_t unit = next_unit(decoder);

        if (unit >> 6 != 2)
            return NONE;
        point = point << 6 | (unit & 0x3f);
    }
    return point < least[more] ? NONE : point;
}

static uint32_t finish_utf16(struct decoder *decoder, uint32_t high)
{
    uint32_t low = next_unit(decoder);

    if (low < 0xdc00 || low > 0xdfff)
        return NONE;
    return 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff));
}

static uint32_t next_point(struct decoder *decoder)
{
    uint32_t point = next_unit(decoder);

    if (decoder->width == 1 && point >= 0x80 && !decoder->latin)
        point = finish_utf8(decoder, point);
    else if (decoder->width == 2 && point >= 0xd800 && point < 0xdc00)
        point = finish_utf16(decoder, point);
    return point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff) ? NONE
                                                                    : point;
}

static void add_point(struct text *text, uint32_t point)
{
    static const unsigned char leads[] = {0, 0xc0, 0xe0, 0xf0};
    size_t more = (point >= 0x80) + (point >= 0x800) + (point >= 0x10000);
    unsigned char bytes[4];

    for (size_t i = more; i > 0; i--, point >>= 6)
        bytes[i] = (unsigned char)(0x80 | (point & 0x3f));
    bytes[0] = (unsigned char)(leads[more] | point);
    text_append(text, (const char *)bytes, more + 1);
}

/* Most of most files needs no decoding. */
static void copy_plain_run(struct decoder *decoder, struct text *text)
{
    const unsigned char *from = decoder->at, *at = from;

    if (decoder->width > 1)
        return;
    while (at < decoder->end && ((*at >= ' ' && *at < 0x80) || *at == '\n'))
        at++;
    text_append(text, (const char *)from, (size_t)(at - from));
    decoder->at = at;
}

/* Returns false at a NUL or at what is not well formed: `fault` tells which. */
static bool decode(struct decoder *decoder, struct text *text, uint32_t *fault)
{
    for (copy_plain_run(decoder, text); decoder->at < decoder->end;
         copy_plain_run(decoder, text)) {
        uint32_t point = next_point(decoder);

        if (point == 0 || point == NONE) {
            *fault = point;
            return false;
        }
        if (point == '\r') {
            struct decoder ahead = *decoder;

            if (next_unit(&ahead) != '\n')
                add_point(text, '\n');
        } else if (point == BYTE_ORDER_MARK) {
            /* Files joined end to end have more than one. None may hide in a
             * name. */
            if (text->count > 0 && text->at[text->count - 1] != '\n')
                add_point(text, ' ');
        } else if (point != END_OF_FILE_MARK || decoder->at < decoder->end) {
            add_point(text, point);
        }
    }
    return true;
}

const struct source *decode_source(struct sources *sources, const char *path,
                                   const char *bytes, size_t length,
                                   struct complaints *complaints)
{
    struct decoder decoder = choose_decoder(bytes, length);
    struct text text = {.arena = sources->arena};
    uint32_t fault = 0;

    RESERVE(text.arena, text, length / decoder.width + 1);

    bool whole = decode(&decoder, &text, &fault);
    uint32_t offset = (uint32_t)text.count;

    if (!whole)
        add_point(&text, REPLACEMENT);

    const struct source *source =
        sources_add(sources, arena_strdup(sources->arena, path),
                    text_string(&text), text.count);
    struct span span = {source->base + offset, source->base + offset + 1};

    if (whole)
        return source;
    if (fault == 0)
        complain(complaints, "encoding", span,
                 "a NUL character: this is not a text file");
    else
        complain(complaints, "encoding", span,
                 "this is not valid %s; save the file as UTF-8",
                 decoder.encoding);
    return NULL;
}
