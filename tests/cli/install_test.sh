#!/bin/sh
# What make install leaves, used from another folder.
# shellcheck source=tests/cli/harness.sh
. "$SOURCE_ROOT/tests/cli/harness.sh"

configured() { echo "$1" | "$BUILD_ROOT/config.status" --quiet --file=-; }

make_here() {
    env -u MAKEFLAGS make -s -C "$BUILD_ROOT" DESTDIR="$PWD/root" "$1"
}
installed() { find "$PWD/root" -name "$1" -path "*/$2/*"; }

test_install_use_and_uninstall() {
    expect 0 make_here install
    quadratic >a.sr
    expect 0 "$(installed ramify bin)" certify a.sr -o a.yaml
    expect 0 "$(installed ramify-verify bin)" a.yaml
    holds test -f "$(installed ramify.1 man1)"
    holds test -f "$(installed ramify-verify completions)"

    expect 0 objdump -p "$(installed ramify-verify bin)"
    has out libgmp
    if grep -E 'NEEDED.*(expat|jansson|stdc)' out; then die 'needless library'; fi

    expect 0 nm -g --defined-only "$(find root -name libramify.a)"
    has out ramify_certify
    equal "$(awk 'NF == 3 && $3 !~ /^ramify_/' out)" ''

    flags=$(PKG_CONFIG_SYSROOT_DIR=$PWD/root \
        PKG_CONFIG_PATH=$(dirname "$(installed ramify.pc pkgconfig)"):${PKG_CONFIG_PATH-} \
        pkg-config --cflags --libs ramify)
    # shellcheck disable=SC2046,SC2086 # several words each
    expect 0 $(configured '@CC@ @CFLAGS@') "$(installed certify.c examples)" $flags
    expect 0 ./a.out a.sr
    matches out '^mul: .*n\^2'

    expect 0 make_here uninstall
    equal "$(files_in root)" ''
}

run_tests
