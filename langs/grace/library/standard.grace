// The methods of the standard dialect that have nothing to do with types or collections.
//
// In all files of this folder, each declaration is loaded by itself, and starts in the first column
// with its whole name on that line. `primitive.name(...)` is an operation of the core or the plugin.

// The rules turn these into the core's own forms, as they do `if`, `match` and `try`.
method print(value) is required
method done is required
method while(condition) do(action) is required
method do(action) while(condition) is required
method repeat(count) times(action) is required
method for(elements) do(action) is required
method valueOf(action) is required

method for(these) and(those) do(action) {
    def left = these.iterator
    def right = those.iterator
    while { left.hasNext && { right.hasNext } } do { action.apply(left.next, right.next) }
}

method π { 3.141592653589793 }
method pi { π }
method infinity { 1 / 0 }
method min(a, b) { if (b < a) then { b } else { a } }
method max(a, b) { if (b > a) then { b } else { a } }
method min(a, b, c) { min(min(a, b), c) }
method max(a, b, c) { max(max(a, b), c) }

method abstract { UnimplementedMethod.raise "an heir should have overridden this method" }
method required { abstract }

method Exception { primitive.exception_kind "Exception" }
method ProgrammingError { primitive.exception_kind "ProgrammingError" }
method EnvironmentException { primitive.exception_kind "EnvironmentException" }
method ResourceException { primitive.exception_kind "ResourceException" }
method TypeError { primitive.exception_kind "TypeError" }
method RequestError { primitive.exception_kind "RequestError" }
method NoSuchMethod { primitive.exception_kind "NoSuchMethod" }
method BoundsError { primitive.exception_kind "BoundsError" }
method UninitializedVariable { primitive.exception_kind "UninitializedVariable" }
method MatchError { primitive.exception_kind "MatchError" }
method ConcurrentModification { primitive.exception_kind "ConcurrentModification" }
once method NoSuchObject { ProgrammingError.refine "NoSuchObject" }
once method IteratorExhausted { ProgrammingError.refine "IteratorExhausted" }
once method UnimplementedMethod { ProgrammingError.refine "UnimplementedMethod" }
once method SizeUnknown { Exception.refine "SizeUnknown" }

trait graceObject { }

trait equality {
    method ==(other) is required
    method hash is required
    method !=(other) { (self == other).not }
    method ::(value) { newBinding(self, value) }
    method prefix== { patternBy { candidate -> self == candidate } }
}

trait identityEquality {
    use equality
    method ==(other) { isMe(other) }
    method hash { myIdentityHash }
}

trait singleton(name) {
    use identityEquality
    use basicPattern
    method matches(other) { isMe(other) }
    method asString { name }
}

method singleton { singleton "a singleton" }

method hashCombine(first, second) { ((first * 31) + second) % 4294967291 }

method newBinding(k, v) is confidential {
    def binding = object {
        use equality
        def key is public = k
        def value is public = v
        method ==(other) {
            primitive.responds(other, "key", "value") && { key == other.key } && { value == other.value }
        }
        method hash { hashCombine(key.hash, value.hash) }
        method asString { "{key}::{value}" }
    }
    binding
}

trait binding {
    method key(k) value(v) { newBinding(k, v) }
    method asString { "the binding factory" }
}

method point2Dx(across) y(down) {
    def point = object {
        use equality
        def x: Number is public = across
        def y: Number is public = down
        method ==(other) { primitive.responds(other, "x", "y") && { x == other.x } && { y == other.y } }
        method hash { hashCombine(x.hash, y.hash) }
        method +(other) { (x + other.x) @ (y + other.y) }
        method -(other) { (x - other.x) @ (y - other.y) }
        method *(factor) { (x * factor) @ (y * factor) }
        method /(factor) { (x / factor) @ (y / factor) }
        method prefix- { (-x) @ (-y) }
        method dot(other) { x * other.x + y * other.y }
        method ⋅(other) { dot(other) }
        method length { dot(self).sqrt }
        method distanceTo(other) { (self - other).length }
        method norm { self / length }
        method asString { "({x}@{y})" }
    }
    point
}
