method square(n) {
    n * n
}

print "7 squared is {square(7)}"
