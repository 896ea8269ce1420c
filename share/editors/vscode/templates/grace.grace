def n = 7
print "{n} squared is {n * n}"
