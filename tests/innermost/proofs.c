#include "innermost/proofs.h"

#include "certificate/innermost.h"
#include "check/innermost/bounds.h"
#include "support/programs.h"
#include "support/suite.h"

const struct program *example_program(const struct example *example)
{
    return strncmp(example->program, "tests/", 6) == 0
               ? test_program_file(example->program)
               : test_program(example->program);
}

const struct innermost_witness *read_witness(const struct program *program,
                                             const char *yaml)
{
    struct sources sources = {.arena = test_arena};
    struct diags diags = {.arena = test_arena};
    struct reader reader = {test_arena, &diags, READ_FINE};
    const struct item *root =
        read_document(&reader, test_arena,
                      sources_add(&sources, "proof", yaml, strlen(yaml)));
    const struct innermost_witness *witness =
        read_innermost(&reader, root, program);

    if (!witness)
        ck_abort_msg("%s in %.1000s", diags.all.at[0].text, yaml);
    return witness;
}

const char *verdict_text(const struct program *program,
                         const struct innermost_witness *witness)
{
    struct diags diags = {.arena = test_arena};
    const struct innermost_bounds *bounds;

    if (check_innermost(test_arena, program, witness, &diags, &bounds) !=
        VERDICT_ACCEPTED) {
        ck_assert_uint_eq(diags.errors, 1);
        return arena_printf(test_arena, "%s: %s", diags.all.at[0].code,
                            diags.all.at[0].text);
    }

    const struct poly *steps =
        innermost_steps(bounds, witness->proofs.at[0].starts.at[0]);

    return steps ? poly_text(test_arena, steps, IN_N) : "none";
}
