#include "check/graph/group.h"

/* What a node depends on, from the least to the most restricted. */
enum grade {
    GRADE_NORMAL, /* it is a node of the normal part */
    GRADE_COMPUTED,
    GRADE_SAFE,
    GRADE_RECURSIVE,
};

static enum grade worse(enum grade a, enum grade b)
{
    return a > b ? a : b;
}

static enum verdict reject_argument(struct group_check *check, struct span span,
                                    enum grade grade, symbol_id function,
                                    uint32_t position)
{
    static const char *const names[] = {
        [GRADE_COMPUTED] = "a computed value",
        [GRADE_SAFE] = "a value that depends on a safe argument",
        [GRADE_RECURSIVE] = "a recursive result"};

    check->fault.function = function;
    check->fault.position = position;
    return reject(
        check->diags, span, "%s is a normal argument of '%s'", names[grade],
        function == NONE ? "case" : symbol_name(check->grs->program, function));
}

/* A variable is as restricted as what was passed for it, and at least safe. */
static void grade_left_side(const struct grs_function *function,
                            const struct grs_rule *rule,
                            const enum grade *passed, enum grade *grades)
{
    const struct grs_node *nodes = rule->nodes.at;

    for (uint32_t n = 0; n < rule->left; n++)
        grades[n] = GRADE_RECURSIVE;
    for (uint32_t i = 0; i < function->arity - function->slot_count; i++) {
        enum grade *grade = &grades[nodes[rule->left].children[i]];

        if (function->normal[i])
            *grade = GRADE_NORMAL;
        else if (*grade > GRADE_SAFE)
            *grade = passed ? worse(passed[i], GRADE_SAFE) : GRADE_SAFE;
    }
    for (uint32_t n = rule->left; n-- > 0;)
        for (uint32_t i = 0; i < nodes[n].arity; i++)
            if (grades[nodes[n].children[i]] > grades[n])
                grades[nodes[n].children[i]] = grades[n];

    /* A safe pattern with no safe variable in it is as good as a new term. */
    for (uint32_t n = 0; n < rule->left; n++) {
        if (grades[n] == GRADE_NORMAL || is_grs_variable(&nodes[n]))
            continue;
        grades[n] = GRADE_COMPUTED;
        for (uint32_t i = 0; i < nodes[n].arity; i++)
            grades[n] = worse(grades[n], grades[nodes[n].children[i]]);
    }
}

static enum verdict check_arguments(struct group_check *check,
                                    const struct grs_rule *rule,
                                    const struct grs_node *node,
                                    const enum grade *grades)
{
    const bool *normal = node->helper ? node->helper->normal
                                      : check->bounds[node->symbol]->normal;
    enum grade allowed = check->grs->witness->criterion == CRITERION_EXTENDED
                             ? GRADE_COMPUTED
                             : GRADE_NORMAL;

    for (uint32_t i = 0; i < node->arity; i++) {
        uint32_t child = node->children[i];
        struct span own = rule->nodes.at[child].span;

        /* An old node's span is in the pattern, and not at the fault. */
        if (normal[i] && grades[child] > allowed)
            return reject_argument(check,
                                   own.begin > node->span.begin &&
                                           own.end <= node->span.end
                                       ? own
                                       : node->span,
                                   grades[child], node->symbol, i);
    }
    return VERDICT_ACCEPTED;
}

/* Recurses as deep as `case` is nested. Sets `recurses` if a rule makes a
 * recursive call, whose own arguments check_recursion tests. */
static enum verdict check_function(struct group_check *check,
                                   const struct grs_function *function,
                                   const enum grade *passed, bool *recurses)
{
    for (size_t r = 0; r < function->rules.count; r++) {
        const struct grs_rule *rule = &function->rules.at[r];
        enum grade *grades = NEW(check->scratch, enum grade, rule->nodes.count);

        grade_left_side(function, rule, passed, grades);
        for (uint32_t n = rule->left + 1; n < rule->nodes.count; n++) {
            const struct grs_node *node = &rule->nodes.at[n];
            enum grade *given = NEW(check->scratch, enum grade, node->arity);
            bool outside = calls_outside(check->grs, node);
            bool recursive = !outside && !node->helper &&
                             is_function(check->grs->program, node->symbol);

            grades[n] = GRADE_COMPUTED;
            for (uint32_t i = 0; i < node->arity; i++) {
                given[i] = grades[node->children[i]];
                grades[n] = worse(grades[n], given[i]);
            }
            if (outside || node->helper)
                REQUIRE(check_arguments(check, rule, node, grades));
            if (node->helper)
                REQUIRE(check_function(check, node->helper, given, &recursive));
            if (recursive) {
                grades[n] = GRADE_RECURSIVE;
                *recurses = true;
            }
        }
    }
    return VERDICT_ACCEPTED;
}

enum verdict check_separation(struct group_check *check)
{
    const struct grs_group *grs = check->grs;

    for (uint32_t m = 0; m < grs->witness->members.count; m++) {
        bool recurses = false;

        check->fault.member = m;
        REQUIRE(check_function(check, equations_of(&grs->members[m]), NULL,
                               &recurses));
    }
    return VERDICT_ACCEPTED;
}
