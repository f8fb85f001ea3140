#!/bin/sh
# Workers that die, and signals. A pipe as the input holds a worker still.
# shellcheck source=tests/cli/harness.sh
. "$SOURCE_ROOT/tests/cli/harness.sh"

has_workers() { [ "$(pgrep -P "$parent" | wc -l)" -eq "$1" ]; }
is_gone() { ! ps -o stat= -p "$1" | grep -qv Z; }

start() {
    ramify certify --model graph --timeout 300 --out-dir made "$@" >out 2>err &
    parent=$!
}

ends_with() {
    status=0
    wait "$parent" 2>/dev/null || status=$?
    equal "$status" "$1"
}

test_a_killed_worker_costs_one_result() {
    mkfifo stuck.sr && linear >b.sr
    start stuck.sr b.sr -j 1 --format sarif
    eventually has_workers 1
    kill -KILL "$(pgrep -P "$parent")"
    ends_with 2
    has err 'stuck.sr: error: the worker was killed'
    has out worker-died
    equal "$(files_in made)" './b.sr.yaml '
}

test_a_worker_that_overruns() {
    mkfifo stuck.sr && linear >b.sr
    expect 2 ramify certify stuck.sr b.sr --timeout 0.1 --model graph
    has err 'stuck.sr: error: the worker overran'
    has out 'b.sr:'
}

test_a_worker_that_runs_out_of_memory() {
    if sanitized; then return; fi
    head -c 60000000 /dev/zero | tr '\0' ' ' >large.sr
    linear >b.sr
    expect 2 capped 60000 ramify certify large.sr b.sr --model graph
    has err 'large.sr: error: the worker ran out of memory'
    has out '2 files: 1 certified'
}

test_output_keeps_the_order_of_the_inputs() {
    mkfifo first.sr second.sr
    start first.sr second.sr -j 2
    eventually has_workers 2
    linear >second.sr
    eventually has_workers 1
    linear >first.sr
    ends_with 0
    equal "$(grep ':$' out | tr '\n' ' ')" 'first.sr: second.sr: '
}

test_signals_leave_nothing_behind() {
    linear >a.sr && mkfifo b.sr c.sr
    for signal in INT:130 TERM:143 KILL:137; do
        start a.sr b.sr c.sr -j 3
        eventually grep -q '^add' out
        eventually has_workers 2
        workers=$(pgrep -P "$parent")
        kill -s "${signal%:*}" "$parent"
        ends_with "${signal#*:}"
        for worker in $workers; do eventually is_gone "$worker"; done
        equal "$(files_in made)" './a.sr.yaml '
        expect 0 ramify verify made
        rm out
    done
}

run_tests
