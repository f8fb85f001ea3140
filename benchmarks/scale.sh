#!/bin/sh
# Generated programs of growing size, in the graph model. Fails if ten times the
# functions take over twelve times the time or memory, or if verify is slower
# than certify.
set -eu
benchmarks=$(dirname "$0")
# shellcheck source=benchmarks/common.sh
. "$benchmarks/common.sh"
repeats=${1:-5}

# measure ARGUMENT...: the least wall time in seconds, and the peak in MiB.
measure() {
    for _ in $(seq "$repeats"); do
        start=$(date +%s%N)
        env time -o "$scratch/peak" -f %M "$ramify" "$@" >"$scratch/out" 2>&1 ||
            fail "ramify $1 failed on $count functions, $shape"
        echo "$(($(date +%s%N) - start)) $(cat "$scratch/peak")"
    done | sort -n | awk 'NR == 1 { print $1 / 1e9, $2 / 1024 }'
}

for shape in wide deep group; do
    for count in 1000 10000 100000; do
        awk -v shape="$shape" -v count="$count" -f "$benchmarks/scale.awk" \
            >"$scratch/program.sr"
        echo "$shape $count" \
            "$(measure certify --model graph --timeout 600 "$scratch/program.sr" \
                -o "$scratch/certificate")" \
            "$(measure verify "$scratch/certificate")"
    done
done | awk '
    BEGIN {
        print "| Shape | Functions | certify s | Growth | certify MiB | Growth | verify s | verify / certify |"
        print "|---|--:|--:|--:|--:|--:|--:|--:|"
    }
    NF < 6 { exit failed = 1 }
    {
        slower = $1 == shape ? sprintf("%.1f", $3 / time) : ""
        larger = $1 == shape ? sprintf("%.1f", $4 / memory) : ""
        printf "| %s | %d | %.2f | %s | %.0f | %s | %.2f | %.2f |\n",
            $1, $2, $3, slower, $4, larger, $5, $5 / $3
        failed += slower + 0 > 12 || larger + 0 > 12 || $5 > $3
        shape = $1; time = $3; memory = $4
    }
    END { exit failed > 0 }'
