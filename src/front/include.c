#include "front/include.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "base/limits.h"
#include "front/decode.h"
#include "front/detect.h"
#include "grammar/parse.h"

struct includer {
    struct syntax *tree;
    struct sources *sources;
    struct table seen; /* files, by device and inode, whatever their paths */
    size_t files, bytes;
};

static bool is_first_visit(struct includer *includer, const struct stat *status)
{
    uint64_t key[] = {status->st_dev, status->st_ino};
    bool added;

    table_add(&includer->seen, key, sizeof key, &added);
    return added;
}

static const char *path_of(const struct includer *includer,
                           const struct syntax_node *include)
{
    const char *name = syntax_name(includer->tree, include->name);
    const char *from = source_of(includer->sources, include->span)->path;
    const char *slash = strrchr(from, '/');

    if (name[0] != '/' && slash)
        return arena_printf(includer->tree->arena, "%.*s/%s",
                            (int)(slash - from), from, name);
    return strcmp(name, "-") == 0 ? "./-" : name;
}

static void complain_unreadable(struct includer *includer, const char *path,
                                struct span span, const char *cause)
{
    complain(includer->tree->complaints, "unreadable-include", span,
             "cannot include '%s': %s", path, cause);
}

static const struct source *load(struct includer *includer, const char *path,
                                 struct span span)
{
    struct complaints *complaints = includer->tree->complaints;
    size_t length;

    if (++includer->files > LIMIT_INCLUDES) {
        complain_of_limit(complaints, span, "the number of included files",
                          LIMIT_INCLUDES, "");
        return NULL;
    }

    size_t room = includer->bytes < LIMIT_FILE_BYTES
                      ? LIMIT_FILE_BYTES - includer->bytes
                      : 0;
    const char *bytes = read_file(includer->tree->arena, path, room, &length);

    if (bytes) {
        includer->bytes += length;
        return decode_source(includer->sources, path, bytes, length,
                             complaints);
    }
    if (errno == EFBIG)
        complain_of_limit(complaints, span,
                          "the size of the file with its includes",
                          LIMIT_FILE_BYTES, "bytes");
    else
        complain_unreadable(includer, path, span, strerror(errno));
    return NULL;
}

/* The first item of the included file, or NONE if it adds none. */
static syntax_id follow(struct includer *includer, struct syntax_node include)
{
    const char *path = path_of(includer, &include);
    const struct source *source = NULL;
    struct stat status;

    /* A pipe or a device could keep us waiting for ever. */
    if (stat(path, &status) != 0)
        complain_unreadable(includer, path, include.span, strerror(errno));
    else if (!S_ISREG(status.st_mode))
        complain_unreadable(includer, path, include.span,
                            "it is not a regular file");
    else if (is_first_visit(includer, &status))
        source = load(includer, path, include.span);
    if (!source)
        return NONE;
    if (detect_format(source) == INPUT_SR)
        return parse_sr(includer->tree, source).first;
    complain_unreadable(includer, path, include.span,
                        "it is a rule set, not a program");
    return NONE;
}

id_vec parse_with_includes(struct syntax *tree, const struct source *source,
                           struct sources *sources)
{
    struct includer includer = {
        tree, sources, {.arena = tree->arena}, 0, source->length};
    id_vec items = {0}, pending = {0}; /* the next item of each open file */
    struct stat status;

    if (stat(source->path, &status) == 0)
        is_first_visit(&includer, &status);

    syntax_id next = parse_sr(tree, source).first;

    while (!tree->complaints->stopped && (next != NONE || pending.count > 0)) {
        if (next == NONE) {
            next = POP(pending);
        } else if (syntax_at(tree, next)->kind == SYNTAX_INCLUDE) {
            PUSH(tree->arena, pending, syntax_at(tree, next)->next);
            next = follow(&includer, *syntax_at(tree, next));
        } else {
            PUSH(tree->arena, items, next);
            next = syntax_at(tree, next)->next;
        }
    }
    return items;
}
