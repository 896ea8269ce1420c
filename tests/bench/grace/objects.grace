// A million short-lived objects.
class vector(across, down) {
    def x is public = across
    def y is public = down
    method plus(other) { vector(x + other.x, y + other.y) }
}

var sum := vector(0, 0)
for (1..500000) do { i ->
    sum := sum.plus(vector(i, 1))
}
print(sum.x + sum.y)
