// The collections whose elements have indexes: sequences, lists and ranges.

trait indexable {
    use collection
    method size is required
    method at(index) is required
    method isEmpty { size == 0 }
    method at(index) ifAbsent(action) {
        if (index.isInteger && { index >= 1 } && { index <= size }) then { at(index) } else(action)
    }
    method first { at 1 }
    method second { at 2 }
    method third { at 3 }
    method fourth { at 4 }
    method fifth { at 5 }
    method last { at(size) }
    method indices { 1..size }
    method keys { indices }
    method values { self }
    method do(action) {
        def count = size
        for (1..count) do { i ->
            if (size != count) then { refuseChange }
            action.apply(at(i))
        }
    }
    method keysAndValuesDo(action) {
        var index := 0
        do { each ->
            index := index + 1
            action.apply(index, each)
        }
    }
    method iterator {
        def count = size
        var index := 0
        iteratorWhile { index < count } taking {
            if (size != count) then { refuseChange }
            index := index + 1
            at(index)
        }
    }
    method indexOf(sought) ifAbsent(action) {
        for (1..size) do { i -> if (at(i) == sought) then { return i } }
        action.apply
    }
    method indexOf(sought) {
        indexOf(sought) ifAbsent { NoSuchObject.raise "{sought} is not in this collection" }
    }
    method reversed { primitive.freeze(listOf(self).reverse) }
    method ==(other) {
        if (primitive.responds(other, "indices", "values").not) then { return false }
        if (size != other.size) then { return false }
        for (1..size) do { i -> if ((at(i) == other.at(i)).not) then { return false } }
        true
    }
    method !=(other) { (self == other).not }
    method hash { fold { code, each -> hashCombine(code, each.hash) } startingWith 7 }
    method ::(value) { newBinding(self, value) }
    method asString { "[{joined(self) by ", "}]" }
}

primitive.extend("sequence", object {
    use indexable
})

primitive.extend("list", object {
    use indexable
    method addAll(elements) {
        listOf(elements).do { each -> self.add(each) }
        self
    }
    method addAllFirst(elements) {
        def all = listOf(elements).addAll(self)
        self.clear.addAll(all)
    }
    method remove(element) ifAbsent(action) {
        def index = indexOf(element) ifAbsent { 0 }
        if (index > 0) then { self.removeAt(index) } else(action)
        self
    }
    method remove(element) {
        self.removeAt(indexOf(element))
        self
    }
    method removeAll(elements) ifAbsent(action) {
        listOf(elements).do { each -> remove(each) ifAbsent(action) }
        self
    }
    method removeAll(elements) {
        listOf(elements).do { each -> remove(each) }
        self
    }
    method sortBy(comparison) { sort(self) by { a, b -> comparison.apply(a, b) > 0 } }
    method sort { sort(self) by { a, b -> b < a } }
    method reversed { self.copy.reverse }
    method ++(other) { self.copy.addAll(other) }
    method <<(source) { addAll(source) }
    method asString { "list [{joined(self) by ", "}]" }
})

// A merge sort, so equal elements keep their order. Runs of one width are merged to twice that.
method sort(elements) by(comesAfter) is confidential {
    def end = elements.size + 1
    var from := elements.copy
    var width := 1
    while { width < (end - 1) } do {
        def merged = primitive.list
        while { merged.size < (end - 1) } do {
            var left := merged.size + 1
            def middle = min(left + width, end)
            var right := middle
            def limit = min(middle + width, end)
            while { (left < middle) || (right < limit) } do {
                def takesLeft = (right == limit) ||
                    { (left < middle) && { comesAfter.apply(from.at(left), from.at(right)).not } }
                merged.add(from.at(if (takesLeft) then { left } else { right }))
                if (takesLeft) then { left := left + 1 } else { right := right + 1 }
            }
        }
        from := merged
        width := width * 2
    }
    elements.clear.addAll(from)
}

trait range {
    method from(low) to(high) { rangeFrom(low) to(high) by 1 }
    method from(high) downTo(low) { rangeFrom(high) to(low) by(-1) }
    method asString { "the range factory" }
}

method rangeFrom(from) to(to) by(step) is confidential {
    def range = object {
        use indexable
        def start = primitive.bound(from)
        def size is public = max(0, (primitive.bound(to) - start) * step + 1)
        method at(index) {
            if (has(index).not) then { BoundsError.raise "the index {index} is not in 1..{size}" }
            start + (index - 1) * step
        }
        method has(index) is confidential { index.isInteger && { index >= 1 } && { index <= size } }
        method contains(x) { primitive.is_built_in(x, "Number") && { has((x - start) * step + 1) } }
        method do(action) { for (0..(size - 1)) do { i -> action.apply(start + i * step) } }
        method reversed { rangeFrom(to) to(from) by(-step) }
    }
    range
}

trait primitiveArray {
    method new(count) {
        def array = object {
            def elements = primitive.list
            repeat (count) times { elements.add(done) }
            method size { count }
            method at(index) { elements.at(checked(index)) }
            method at(index) put(value) {
                elements.at(checked(index)) put(value)
                done
            }
            method iterator { elements.iterator }
            method checked(index) is confidential {
                if ((index >= 0) && (index < count)) then { return index + 1 }
                BoundsError.raise "the index {index} is not in 0..{count - 1}"
            }
        }
        array
    }
}
