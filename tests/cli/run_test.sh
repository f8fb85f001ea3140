#!/bin/sh
# The run command, in the innermost model.
# shellcheck source=tests/cli/harness.sh
. "$SOURCE_ROOT/tests/cli/harness.sh"

run() { ramify run --model innermost "$@"; }

test_value_counters_and_bound() {
    quadratic >a.sr
    expect 0 run a.sr 'mul(2, 3)' --format yaml --no-bound
    has out 'value: "s^6(0)"'
    matches out '^n: 7$'
    matches out '^steps: 11$'
    matches out '^nodes: [0-9]+$'
    lacks out bound
    # The search for the bound is short, so a busy machine may need more tries.
    eventually sh -c "ramify run --model innermost a.sr 'add(2, 3)' >out &&
        grep -q bound out"
    equal "$(head -n 1 out)" 's^5(0)'
    matches out '^# steps: 3 \(bound: [0-9*]*n.* = [0-9]+\)$'
}

test_output_reads_back_as_a_term() {
    quadratic >a.sr
    expect 0 run a.sr 'mul(2, 3)'
    { echo 'add(1,' && cat out && echo ')'; } >term
    expect 0 run a.sr @term
    equal "$(head -n 1 out)" 's^7(0)'
    expect 0 run a.sr - <term
    equal "$(head -n 1 out)" 's^7(0)'
}

test_bad_terms() {
    quadratic >a.sr
    expect 2 run a.sr 'mull(1, 2)'
    matches err "^TERM:1:1: error: .*did you mean 'mul'"
    expect 2 run a.sr @missing
    has err "cannot read the term in 'missing'"
    expect 2 run - -
}

test_a_stuck_run_names_the_call() {
    linear | sed '/add(0/d' >a.sr
    expect 1 run a.sr 'add(2, 1)' --format yaml
    has err 'the run is stuck: no equation matches add(0, s(0))'
    matches out '^steps: 2$'
    lacks out value
}

test_endless_runs() {
    { linear && echo 'spin(x) = spin(x)' && echo 'grow(x) = add(grow(x), x)'; } >a.sr
    expect 1 run a.sr 'spin(0)' --max-steps 1000 --format yaml --no-bound
    has err 'within 1000 steps; --max-steps'
    matches out '^steps: 1000$'
    expect 1 run a.sr 'grow(0)' --max-memory 8 --no-bound
    has err 'within 8 MiB of memory; --max-memory'
}

run_tests
