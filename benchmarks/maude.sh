#!/bin/sh
# The innermost evaluator beside Maude, on the same equations. Fails if the two
# count different steps, or if ramify is slower or larger on any run.
set -eu
benchmarks=$(dirname "$0")
# shellcheck source=benchmarks/common.sh
. "$benchmarks/common.sh"
repeats=${1:-3}

# Maude recurses on the C stack.
# shellcheck disable=SC3045 # dash and bash have it
ulimit -s "$(ulimit -H -s)"

# measure NAME COMMAND...: adds the whole process's CPU time and peak memory.
measure() {
    tool=$1
    shift
    env time -a -o "$scratch/$tool.times" -f '%U %S %M' "$@" \
        </dev/null >"$scratch/$tool.out" || fail "$tool failed on $name"
}

least() {
    awk 'NR == 1 || $1 + $2 < time { time = $1 + $2 }
         NR == 1 || $3 < memory { memory = $3 }
         END { print (time > 0 ? time : 0.01), memory / 1024 }' \
        "$scratch/$1.times"
    rm "$scratch/$1.times"
}

echo '| Run | Steps | ramify s | Maude s | Maude / ramify | ramify MiB | Maude MiB | Maude / ramify |'
echo '|---|--:|--:|--:|--:|--:|--:|--:|'
status=0
sed 1d "$benchmarks/maude/runs.tsv" >"$scratch/runs"
while IFS=$tab read -r name file term; do
    file=$benchmarks/maude/$file
    awk -v term="$term" -f "$benchmarks/maude/to_maude.awk" "$file" \
        >"$scratch/run.maude"
    for _ in $(seq "$repeats"); do
        measure ramify "$ramify" run --model innermost --format yaml \
            --no-bound --max-steps 1000000000 "$file" "$term"
        measure maude maude -no-prelude -no-banner -no-wrap "$scratch/run.maude"
    done
    steps=$(sed -n 's/^steps: //p' "$scratch/ramify.out")
    rewrites=$(awk '$1 == "rewrites:" { print $2 }' "$scratch/maude.out")
    [ "$steps" = "$rewrites" ] ||
        fail "$name: ramify took $steps steps, and Maude $rewrites"
    echo "$steps $(least ramify) $(least maude)" | awk -v name="$name" '{
        printf "| %s | %s | %.2f | %.2f | %.1f | %.0f | %.0f | %.1f |\n",
            name, $1, $2, $4, $4 / $2, $3, $5, $5 / $3
        exit $2 > $4 || $3 > $5
    }' || status=1
done <"$scratch/runs"
exit $status
