#!/bin/sh
# What the benchmarks share. Each sets `benchmarks` to this folder first.

ramify=${RAMIFY:-${benchmarks:?}/../build/ramify}
# shellcheck disable=SC2034 # for the scripts that read tables
tab=$(printf '\t')

fail() {
    echo "${0##*/}: $*" >&2
    exit 2
}

[ -x "$ramify" ] || fail "$ramify is missing: run ./dev build, or set RAMIFY"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
