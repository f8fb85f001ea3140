# Turns a .sr program into a Maude module that reduces the variable `term`.
# The program has one equation a line, and no case, let or sugar.

# Maude has no s^N on plain constructors.
function spell_out(text,    head, power, rest, depth, at, opening, closing, i) {
    while (match(text, /[a-z]+\^[0-9]+\(/)) {
        head = substr(text, 1, RSTART - 1)
        split(substr(text, RSTART, RLENGTH - 1), power, "^")
        rest = substr(text, RSTART + RLENGTH)
        for (depth = at = 1; depth > 0; at++)
            depth += (substr(rest, at, 1) == "(") - (substr(rest, at, 1) == ")")
        opening = closing = ""
        for (i = 0; i < power[2] + 0; i++) {
            opening = opening power[1] "("
            closing = closing ")"
        }
        text = head opening substr(rest, 1, at - 2) closing substr(rest, at)
    }
    return text
}

# Declares the symbol at the root of `text`.
function declare(text,    name, sorts) {
    gsub(/ /, "", text)
    name = text
    sub(/\(.*/, "", name)
    if (name in declared)
        return
    declared[name]
    text = substr(text, length(name) + 2)
    while (gsub(/\([^()]*\)/, "", text))
        continue
    sorts = text == "" ? "" : "T" text
    gsub(/[^T,]/, "", sorts)
    gsub(/,/, " T", sorts)
    print "  op " name " : " sorts " -> T ."
}

BEGIN { print "fmod BENCHMARK is\n  sort T ." }

/^#/ || NF == 0 { next }

$1 == "data" {
    sub(/^[^=]*=/, "")
    for (i = split($0, constructors, "|"); i > 0; i--)
        declare(constructors[i])
    next
}

{
    equations = equations "  eq " $0 " .\n"
    sub(/ = .*/, "")
    declare($0)
    for (i = split($0, words, /[(), ]+/); i > 0; i--)
        named[words[i]]
}

END {
    for (word in named)
        if (word != "" && !(word in declared))
            print "  var " word " : T ."
    print equations "endfm\nset show command off ."
    print "reduce " spell_out(term) " .\nquit"
}
