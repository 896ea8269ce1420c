// Patterns: objects that say whether another matches them.

trait basicPattern {
    method matches(value) is required
    method isType { false }
    method |(other) { either(self) or(other) }
    method &(other) { both(self) and(other) }
    method prefix¬ { opposite(self) }
}

method patternBy(test) is confidential {
    def pattern = object {
        use basicPattern
        method matches(value) { test.apply(value) }
    }
    pattern
}

method either(a) or(b) is confidential { patternBy { x -> a.matches(x) || { b.matches(x) } } }
method both(a) and(b) is confidential { patternBy { x -> a.matches(x) && { b.matches(x) } } }
method opposite(pattern) is confidential { patternBy { x -> pattern.matches(x).not } }

primitive.extend("float", "string", "boolean", "function", "exception kind", object {
    method |(other) { either(self) or(other) }
    method &(other) { both(self) and(other) }
    method prefix¬ { opposite(self) }
})

primitive.extend("float", "string", "boolean", object {
    method prefix== { patternBy { x -> self == x } }
    method prefix!= { patternBy { x -> self != x } }
})

primitive.extend("float", "string", object {
    method prefix< { patternBy { x -> isLike(x) && { x < self } } }
    method prefix<= { patternBy { x -> isLike(x) && { x <= self } } }
    method prefix> { patternBy { x -> isLike(x) && { x > self } } }
    method prefix>= { patternBy { x -> isLike(x) && { x >= self } } }
    method isLike(x) is confidential { primitive.type_of(x) == primitive.type_of(self) }
})

// A block with patterns for its parameters. `code` checks them itself; `guard` only tests them.
method block(code) taking(count) guardedBy(guard) is confidential {
    if (count == 1) then {
        def block = object {
            use basicPattern
            method apply(a) { code.apply(a) }
            method matches(a) { guard.apply(a) }
        }
        block
    } elseif { count == 2 } then {
        def block = object {
            method apply(a, b) { code.apply(a, b) }
            method matches(a, b) { guard.apply(a, b) }
        }
        block
    } else {
        def block = object {
            method apply(a, b, c) { code.apply(a, b, c) }
            method matches(a, b, c) { guard.apply(a, b, c) }
        }
        block
    }
}
