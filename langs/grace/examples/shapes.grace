// Classes, inheritance, a trait and a structural type.

type Shape = interface {
    name -> String
    area -> Number
}

trait describable {
    method name is required
    method area is required
    method asString { "a {name} of area {area}" }
}

class rectangle(width: Number) by(height: Number) -> Shape {
    use describable
    method name { "rectangle" }
    method area { width * height }
}

class square(side: Number) -> Shape {
    inherit rectangle (side) by (side)
    method name is override { "square" }
}

class circle(radius: Number) -> Shape {
    use describable
    method name { "circle" }
    method area { π * radius * radius }
}

def shapes = list [rectangle 2 by 5, square 3, circle 1]
for (shapes.sortedBy { a, b -> a.area - b.area }) do { shape: Shape ->
    print(shape)
}
