#include "eval/graph/system.h"

#include <assert.h>

const struct grs *compile_system(struct arena *arena,
                                 const struct program *program,
                                 const struct graph_witness *witness)
{
    struct grs *system = NEW(arena, struct grs, 1);
    struct diags diags = {.arena = arena};

    system->program = program;
    system->functions =
        NEW(arena, const struct grs_function *, program->symbols.count);
    for (size_t g = 0; g < witness->groups.count; g++) {
        const struct group *group = &witness->groups.at[g];
        struct grs_group *compiled = NEW(arena, struct grs_group, 1);
        enum verdict verdict =
            build_group(arena, program, group, &diags, compiled);

        assert(verdict == VERDICT_ACCEPTED);
        (void)verdict;
        PUSH(arena, system->groups, compiled);
        for (size_t m = 0; m < group->members.count; m++)
            system->functions[group->members.at[m].function] =
                &compiled->members[m];
    }
    return system;
}
