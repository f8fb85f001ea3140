# Prints a program of `count` functions in one `shape`, at a constant degree.
BEGIN {
    print "data nat = 0 | s(pred)"
    print "data list = nil | cons(head, tail)"
    print "add(0, y) = y"
    print "add(s(x), y) = s(add(x, y))"
    for (i = 1; i < count; i++) {
        if (shape == "wide")
            wide(i)
        else if (shape == "deep")
            deep(i)
        else
            group(i)
    }
}

# Recursions that do not call each other.
function wide(i) {
    if (i % 2) {
        printf "f%d(0, y) = 0\n", i
        printf "f%d(s(x), y) = add(y, f%d(x, y))\n", i, i
    } else {
        printf "f%d(nil) = 0\n", i
        printf "f%d(cons(x, xs)) = case x { 0 -> f%d(xs), ", i, i
        printf "s(y) -> add(y, f%d(xs)) }\n", i
    }
}

# Each calls the one before, once.
function deep(i) {
    printf "f%d(x, y) = %s(x, s(add(x, y)))\n", i, (i > 1 ? "f" (i - 1) : "add")
}

# One recursion through all of them.
function group(i) {
    printf "f%d(0, y) = y\n", i
    printf "f%d(s(x), y) = s(f%d(x, y))\n", i, i % (count - 1) + 1
}
