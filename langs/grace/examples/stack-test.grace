dialect "minitest"
// Each test gets the suite's variables anew.

class stack {
    def items = list.empty
    method push(item) { items.addLast(item) }
    method pop { items.removeLast }
    method isEmpty { items.isEmpty }
}

testSuite "stack" with {
    def numbers = stack
    numbers.push 1

    test "last in, first out" by {
        numbers.push 2
        assert (numbers.pop) shouldBe 2
    }

    test "popping too often" by {
        numbers.pop
        assert(numbers.isEmpty)
        assert { numbers.pop } shouldRaise (BoundsError)
    }
}
