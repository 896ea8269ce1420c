// What all collections have in common. One that has an `iterator` gets the rest from here.

trait collection {
    method iterator is required
    method do(action) {
        def elements = iterator
        while { elements.hasNext } do { action.apply(elements.next) }
    }
    method size {
        var count := 0
        do { _ -> count := count + 1 }
        count
    }
    method sizeIfUnknown(_) { size }
    method isEmpty { iterator.hasNext.not }
    method first {
        do { each -> return each }
        BoundsError.raise "there is no first element: this is empty"
    }
    method do(action) separatedBy(between) {
        var isFirst := true
        do { each ->
            if (isFirst) then { isFirst := false } else { between.apply }
            action.apply(each)
        }
    }
    method map(function) {
        def results = primitive.list
        do { each -> results.add(function.apply(each)) }
        primitive.freeze(results)
    }
    method filter(condition) {
        def results = primitive.list
        do { each -> if (condition.apply(each)) then { results.add(each) } }
        primitive.freeze(results)
    }
    method fold(function) startingWith(initial) {
        var result := initial
        do { each -> result := function.apply(result, each) }
        result
    }
    method find(condition) ifNone(action) {
        do { each -> if (condition.apply(each)) then { return each } }
        action.apply
    }
    method anySatisfy(condition) {
        do { each -> if (condition.apply(each)) then { return true } }
        false
    }
    method allSatisfy(condition) { anySatisfy { each -> condition.apply(each).not }.not }
    method contains(sought) { anySatisfy { each -> each == sought } }
    method sorted { listOf(self).sort }
    method sortedBy(comparison) { listOf(self).sortBy(comparison) }
    method into(existing) { existing.addAll(self) }
    method ++(other) { primitive.freeze(listOf(self).addAll(other)) }
    method <<(source) { self ++ source }
    method >>(target) { target << self }
    method asDebugString { self.asString }
}

method listOf(elements) is confidential {
    def result = primitive.list
    elements.do { each -> result.add(each) }
    result
}

method joined(elements) by(separator) is confidential {
    def strings = primitive.list
    elements.do { each -> strings.add(each.asString) }
    primitive.join(strings, separator)
}

method refuseChange is confidential {
    ConcurrentModification.raise "a collection was changed during a loop over it"
}

// `take` gives the next element, and may rely on `isLeft` having said that there is one.
method iteratorWhile(isLeft) taking(take) is confidential {
    def iterator = object {
        method hasNext { isLeft.apply }
        method next {
            if (hasNext.not) then { IteratorExhausted.raise "there are no more elements" }
            take.apply
        }
    }
    iterator
}

trait factory(name) making(make) is confidential {
    method empty { make.apply [] }
    method with(element) { make.apply [element] }
    method withAll(elements) { make.apply(elements) }
    method <<(elements) { make.apply(elements) }
    method asString { "the {name} factory" }
}

once method list { object { use factory "list" making { all -> listOf(all) } } }
once method sequence { object { use factory "sequence" making { all -> sequence(all) } } }
once method set { object { use factory "set" making { all -> set(all) } } }
once method dictionary { object { use factory "dictionary" making { all -> dictionary(all) } } }

method list(elements) { listOf(elements) }
method sequence(elements) { primitive.freeze(listOf(elements)) }
method set(elements) { primitive.empty_set.addAll(elements) }
method dictionary(bindings) { primitive.empty_dictionary << bindings }
method emptyList { primitive.list }
method emptySequence { [] }
method emptySet { primitive.empty_set }
method emptyDictionary { primitive.empty_dictionary }
