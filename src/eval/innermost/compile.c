/* From patterns to the tests that choose a clause, one procedure at a time. */
#include "eval/innermost/compiler.h"
#include "eval/innermost/decide.h"

/* The clauses of one procedure. */
struct choice {
    struct compiler *compiler;
    struct procedure procedure;
    uint32_t clause_count, slot_count;
    struct clause *clauses;
    test_vec *tests;
    struct table parents; /* a slot with an arity */
    id_vec first_child;   /* for each of those, a slot */
};

struct placed_pattern {
    node_id node;
    uint32_t slot;
};

/* A word of code that is to hold the address of an outcome. */
struct branch {
    uint32_t outcome, word;
};

static uint32_t child_slots(struct choice *choice, uint32_t slot,
                            uint32_t arity)
{
    uint32_t key[] = {slot, arity};
    bool added;
    uint32_t parent = table_add(&choice->parents, key, sizeof key, &added);

    if (added) {
        PUSH(choice->compiler->scratch, choice->first_child,
             choice->slot_count);
        choice->slot_count += arity;
    }
    return choice->first_child.at[parent];
}

static void add_pattern(struct choice *choice, uint32_t clause, node_id root,
                        uint32_t root_slot)
{
    const struct program *program = choice->compiler->program;
    struct arena *scratch = choice->compiler->scratch;
    VEC(struct placed_pattern) stack = {0};

    PUSH(scratch, stack, (struct placed_pattern){root, root_slot});
    while (stack.count > 0) {
        struct placed_pattern at = POP(stack);
        const struct node *node = node_at(program, at.node);
        bool is_variable = node->kind == NODE_VARIABLE;

        PUSH(scratch, choice->clauses[clause].bindings,
             (struct binding){at.slot, is_variable, node->id, node->arity});
        if (is_variable)
            continue;

        uint32_t to = child_slots(choice, at.slot, node->arity);

        PUSH(scratch, choice->tests[clause],
             (struct test){TEST_SYMBOL, at.slot, node->id, node->arity, to});
        for (uint32_t i = node->arity; i-- > 0;)
            PUSH(scratch, stack,
                 (struct placed_pattern){node_child(program, at.node, i),
                                         to + i});
    }
}

static void add_equalities(struct choice *choice, uint32_t number)
{
    const struct clause *clause = &choice->clauses[number];

    set_scope(choice->compiler, clause, true);
    for (size_t b = 0; b < clause->bindings.count; b++) {
        struct binding binding = clause->bindings.at[b];

        if (!binding.is_variable)
            continue;

        uint32_t last = choice->compiler->variables[binding.id].binding;

        if (last != b)
            PUSH(choice->compiler->scratch, choice->tests[number],
                 (struct test){.kind = TEST_EQUAL,
                               .slot = binding.slot,
                               .other = clause->bindings.at[last].slot});
    }
    set_scope(choice->compiler, clause, false);
}

static void start_clauses(struct choice *choice, size_t count, size_t arity)
{
    choice->clause_count = (uint32_t)count;
    choice->slot_count = (uint32_t)arity;
    choice->clauses = NEW(choice->compiler->scratch, struct clause, count);
    choice->tests = NEW(choice->compiler->scratch, test_vec, count);
}

static void read_rules(struct choice *choice)
{
    const struct program *program = choice->compiler->program;
    const struct symbol *symbol =
        &program->symbols.at[choice->procedure.function];

    start_clauses(choice, symbol->rules.count, symbol->arity);
    for (uint32_t c = 0; c < choice->clause_count; c++) {
        const struct rule *rule = &program->rules.at[symbol->rules.at[c]];

        choice->clauses[c].body = rule->right;
        choice->clauses[c].cost = rule->cost;
        for (uint32_t i = 0; i < symbol->arity; i++)
            add_pattern(choice, c, node_child(program, rule->left, i), i);
        add_equalities(choice, c);
    }
}

static void read_branches(struct choice *choice)
{
    const struct program *program = choice->compiler->program;
    node_id at = choice->procedure.case_node;
    id_vec captured = choice->procedure.free_variables;

    start_clauses(choice, node_at(program, at)->arity / 2, 1 + captured.count);
    for (uint32_t c = 0; c < choice->clause_count; c++) {
        choice->clauses[c].body = node_child(program, at, 2 * c + 2);
        choice->clauses[c].cost = 1;
        add_pattern(choice, c, node_child(program, at, 2 * c + 1), 0);
        for (uint32_t i = 0; i < captured.count; i++)
            PUSH(choice->compiler->scratch, choice->clauses[c].bindings,
                 (struct binding){i + 1, true, captured.at[i], 0});
    }
}

static void emit_no_match(struct compiler *compiler, struct procedure procedure)
{
    if (procedure.function == NONE) {
        EMIT(compiler, OP_STUCK, procedure.case_node);
        return;
    }
    emit_call_as_term(compiler, procedure.function);
    if (compiler->program->first_match)
        EMIT(compiler, OP_STUCK, NONE);
    else
        EMIT(compiler, OP_RETURN, 0);
}

static void emit_test(struct compiler *compiler, struct test test)
{
    if (test.kind == TEST_SYMBOL)
        EMIT(compiler, for_arity(OP_MATCH_0, test.arity), NONE, test.slot,
             test.symbol, test.other, test.arity);
    else if (test.kind == TEST_BELOW)
        EMIT(compiler, OP_BELOW, NONE, test.slot, test.symbol);
    else
        EMIT(compiler, OP_EQUAL, NONE, test.slot, test.other);
}

/* Lays out each outcome once, a test just before what follows its success. */
static void emit_choice(const struct choice *choice, struct decisions tree)
{
    struct compiler *compiler = choice->compiler;
    id_vec *words = &compiler->code->words;
    uint32_t count = choice->clause_count;
    uint32_t *address = new_ids(compiler->scratch, count + 1 + tree.all.count);
    VEC(struct branch) branches = {0};

    PUSH(compiler->scratch, branches, (struct branch){tree.first, NONE});
    while (branches.count > 0) {
        struct branch branch = POP(branches);
        uint32_t outcome = branch.outcome, here = (uint32_t)words->count;
        bool is_new = address[outcome] == NONE;

        if (is_new)
            address[outcome] = here;
        if (branch.word != NONE)
            words->at[branch.word] = address[outcome];
        if (!is_new) {
            if (branch.word == NONE)
                EMIT(compiler, OP_JUMP, address[outcome]);
        } else if (outcome < count) {
            emit_clause(compiler, choice->procedure.function,
                        &choice->clauses[outcome]);
        } else if (outcome == count) {
            emit_no_match(compiler, choice->procedure);
        } else {
            struct decision next = tree.all.at[outcome - count - 1];

            emit_test(compiler, next.test);
            PUSH(compiler->scratch, branches,
                 (struct branch){next.no, here + 1});
            PUSH(compiler->scratch, branches, (struct branch){next.yes, NONE});
        }
    }
}

static void compile_procedure(struct compiler *compiler, size_t number)
{
    compiler->scratch = arena_new();
    compiler->procedures.at[number].address =
        (uint32_t)compiler->code->words.count;

    struct choice choice = {.compiler = compiler,
                            .procedure = compiler->procedures.at[number],
                            .parents = {.arena = compiler->scratch}};

    if (choice.procedure.function == NONE)
        read_branches(&choice);
    else
        read_rules(&choice);
    need_slots(compiler, choice.slot_count + 1);
    emit_choice(&choice, plan_decisions(compiler->scratch, choice.tests,
                                        choice.clause_count));
    arena_free(compiler->scratch);
}

static struct variable *new_variables(struct arena *arena,
                                      const struct program *program)
{
    uint32_t most = 0;

    for (size_t r = 0; r < program->rules.count; r++)
        if (most < program->rules.at[r].variable_count)
            most = program->rules.at[r].variable_count;

    struct variable *variables = NEW(arena, struct variable, most);

    for (uint32_t v = 0; v < most; v++)
        variables[v].binding = NONE;
    return variables;
}

static void resolve_addresses(const struct compiler *compiler)
{
    const struct procedure *procedures = compiler->procedures.at;

    for (size_t c = 0; c < compiler->calls.count; c++) {
        uint32_t *word = &compiler->code->words.at[compiler->calls.at[c]];

        *word = procedures[*word].address;
    }
    for (size_t p = 0; p < compiler->procedures.count; p++)
        if (procedures[p].function != NONE)
            compiler->code->entries[procedures[p].function] =
                procedures[p].address;
}

bool compile_code(struct code *code, struct arena *arena,
                  const struct program *program, id_vec functions,
                  size_t byte_limit)
{
    struct compiler compiler = {.arena = arena,
                                .program = program,
                                .code = code,
                                .procedure_of =
                                    new_ids(arena, program->symbols.count),
                                .variables = new_variables(arena, program)};

    *code = (struct code){.entries = new_ids(arena, program->symbols.count)};
    /* As if after a call whose result goes to slot 0. */
    EMIT(&compiler, 0, OP_FINISH);
    for (size_t f = 0; f < functions.count; f++)
        procedure_for(&compiler, functions.at[f]);
    for (size_t p = 0; p < compiler.procedures.count; p++) {
        compile_procedure(&compiler, p);
        if (code->words.count > byte_limit / sizeof *code->words.at)
            return false;
    }
    resolve_addresses(&compiler);
    return true;
}
