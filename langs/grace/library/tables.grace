// Sets and dictionaries. Both are the plugin's hash table, whose entries have numbered places.

trait table is confidential {
    use collection
    method size { self.entryCount }
    method isEmpty { size == 0 }
    method clear { self.removeEntries }
    method !=(other) { (self == other).not }
    // 0 if there is no such key.
    method placeOf(key) hash(code) is confidential {
        var place := self.placeWithHash(code) after 0
        while { (place > 0) && { (self.keyAt(place) == key).not } } do {
            place := self.placeWithHash(code) after(place)
        }
        place
    }
    method placeOf(key) is confidential { placeOf(key) hash(key.hash) }
    method placesDo(action) is confidential {
        def count = size
        var place := self.placeAfter 0
        while { place > 0 } do {
            action.apply(place)
            if (size != count) then { refuseChange }
            place := self.placeAfter(place)
        }
    }
    method elementAt(place) is required
    method do(action) { placesDo { place -> action.apply(elementAt(place)) } }
    method iterator {
        def count = size
        var place := 0
        iteratorWhile { self.placeAfter(place) > 0 } taking {
            if (size != count) then { refuseChange }
            place := self.placeAfter(place)
            elementAt(place)
        }
    }
}

primitive.extend("set", object {
    use table
    method elementAt(place) is confidential { self.keyAt(place) }
    method contains(element) { placeOf(element) > 0 }
    method add(element) {
        def code = element.hash
        if (placeOf(element) hash(code) == 0) then { self.addKey(element) value(done) hash(code) }
        self
    }
    method addAll(elements) {
        elements.do { each -> add(each) }
        self
    }
    method remove(element) ifAbsent(action) {
        def place = placeOf(element)
        if (place > 0) then { self.removeEntry(place) } else(action)
        self
    }
    method remove(element) {
        remove(element) ifAbsent { NoSuchObject.raise "{element} is not in this set" }
    }
    method removeAll(elements) ifAbsent(action) {
        listOf(elements).do { each -> remove(each) ifAbsent { action.apply(each) } }
        self
    }
    method removeAll(elements) {
        listOf(elements).do { each -> remove(each) }
        self
    }
    method copy { set(self) }
    method ++(other) { copy.addAll(other) }
    method <<(source) { addAll(source) }
    method **(other) { set(filter { each -> other.contains(each) }) }
    method --(other) { set(filter { each -> other.contains(each).not }) }
    method isSubset(other) { allSatisfy { each -> other.contains(each) } }
    method isSuperset(other) { other.allSatisfy { each -> contains(each) } }
    method ==(other) {
        primitive.responds(other, "isSubset(_)") && { size == other.size } && { isSubset(other) }
    }
    method hash { fold { sum, each -> sum + each.hash } startingWith 0 }
    method asString { "set [{joined(self) by ", "}]" }
})

primitive.extend("dictionary", object {
    use table
    method elementAt(place) is confidential { self.valueAt(place) }
    method at(key) put(value) {
        def code = key.hash
        def place = placeOf(key) hash(code)
        if (place > 0)
            then { self.valueAt(place) put(value) }
            else { self.addKey(key) value(value) hash(code) }
    }
    method at(key) ifAbsent(action) {
        def place = placeOf(key)
        if (place > 0) then { self.valueAt(place) } else(action)
    }
    method at(key) { self.valueAt(existingPlaceOf(key)) }
    method existingPlaceOf(key) is confidential {
        def place = placeOf(key)
        if (place == 0) then { NoSuchObject.raise "this dictionary has no key {key}" }
        place
    }
    method containsKey(key) { placeOf(key) > 0 }
    method containsValue(value) { contains(value) }
    method removeKey(key) { self.removeEntry(existingPlaceOf(key)) }
    method removeKey(key) ifAbsent(action) {
        if (containsKey(key)) then { removeKey(key) } else(action)
        self
    }
    method removeAllKeys(unwanted) {
        listOf(unwanted).do { each -> removeKey(each) }
        self
    }
    method removeValue(value) {
        if (contains(value).not) then { NoSuchObject.raise "this dictionary has no value {value}" }
        removeAllValues [value]
    }
    method removeAllValues(unwanted) { removeAllKeys(keys.filter { key -> unwanted.contains(at(key)) }) }
    method keysAndValuesDo(action) {
        placesDo { place -> action.apply(self.keyAt(place), self.valueAt(place)) }
    }
    method keysDo(action) { placesDo { place -> action.apply(self.keyAt(place)) } }
    method valuesDo(action) { do(action) }
    method keys { collect { key, _ -> key } }
    method values { collect { _, value -> value } }
    method bindings { collect { key, value -> newBinding(key, value) } }
    method collect(function) is confidential {
        def results = primitive.list
        keysAndValuesDo { key, value -> results.add(function.apply(key, value)) }
        primitive.freeze(results)
    }
    method add(pair) { at(pair.key) put(pair.value) }
    method <<(source) {
        def pairs = if (primitive.responds(source, "bindings")) then { source.bindings } else { source }
        pairs.do { each -> add(each) }
        self
    }
    method >>(target) { target << bindings }
    method copy { dictionary(self) }
    method ++(other) { copy << other }
    method --(other) { dictionary(bindings.filter { each -> other.containsKey(each.key).not }) }
    method ==(other) {
        if (primitive.responds(other, "containsKey(_)").not || { size != other.size }) then { return false }
        keys.allSatisfy { key -> other.containsKey(key) && { at(key) == other.at(key) } }
    }
    method asString { "dictionary [{joined(bindings) by ", "}]" }
})
