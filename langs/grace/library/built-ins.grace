// The methods of numbers, strings, Booleans and exceptions that make requests or objects themselves.
// A group is loaded as soon as the name of one of its methods is requested, so groups are small.

primitive.extend("float", object {
    method ..(last) { range.from(self) to(last) }
    method downTo(last) { range.from(self) downTo(last) }
})

primitive.extend("float", object {
    method @(y) { point2Dx(self) y(y) }
})

primitive.extend("float", "string", "boolean", "exception kind", object {
    method ::(value) { newBinding(self, value) }
})

primitive.extend("boolean", object {
    method &&(other) { self && other }
    method ||(other) { self || other }
})

primitive.extend("boolean", object {
    method ifTrue(action) { if (self) then(action) }
    method ifFalse(action) { if (self.not) then(action) }
    method ifTrue(yes) ifFalse(no) { if (self) then(yes) else(no) }
    method ifFalse(no) ifTrue(yes) { if (self) then(yes) else(no) }
})

primitive.extend("string", object {
    method ++(other) { primitive.concat(self, other.asString) }
})

primitive.extend("string", object {
    method first { self.at 1 }
    method second { self.at 2 }
    method third { self.at 3 }
    method fourth { self.at 4 }
    method fifth { self.at 5 }
    method last { self.at(self.size) }
    method sizeIfUnknown(_) { self.size }
    method indexOf(part) ifAbsent(action) { found(self.indexOf(part)) otherwise(action) }
    method indexOf(part) startingAt(start) ifAbsent(action) {
        found(self.indexOf(part) startingAt(start)) otherwise(action)
    }
    method lastIndexOf(part) ifAbsent(action) { found(self.lastIndexOf(part)) otherwise(action) }
    method lastIndexOf(part) startingAt(start) ifAbsent(action) {
        found(self.lastIndexOf(part) startingAt(start)) otherwise(action)
    }
    method found(index) otherwise(action) is confidential {
        if (index > 0) then { index } else { action.apply }
    }
})

primitive.extend("string", object {
    method do(action) { for (1..self.size) do { i -> action.apply(self.at(i)) } }
    method keysAndValuesDo(action) { for (1..self.size) do { i -> action.apply(i, self.at(i)) } }
})

primitive.extend("string", object {
    method split(separator) { primitive.split_into(self, separator, primitive.list) }
    method characters is confidential { self.split "" }
    method do(action) separatedBy(between) { characters.do(action) separatedBy(between) }
    method iterator { characters.iterator }
    method indices { 1..self.size }
    method keys { indices }
    method map(function) { characters.map(function) }
    method filter(condition) { joined(characters.filter(condition)) by "" }
    method fold(function) startingWith(initial) { characters.fold(function) startingWith(initial) }
    method anySatisfy(condition) { characters.anySatisfy(condition) }
    method allSatisfy(condition) { characters.allSatisfy(condition) }
    method reverse { joined(characters.reverse) by "" }
    method reversed { reverse }
    method >>(target) { target << self }
    method <<(source) { self ++ joined(source) by "" }
})

primitive.extend("exception", object {
    method backtrace { primitive.backtrace_into(self, primitive.list) }
    method printBacktrace {
        print(self)
        backtrace.reverse.do { call -> print "  in {call}" }
    }
})
