// Types. An interface is the names of some methods, and a type is a choice among interfaces.

method interfaceWith(names) testedBy(test) is confidential {
    newType(names) choices [] named "" testedBy(test)
}

// A plain interface has no `choices`; a variant's `names` are those that all its choices have.
method newType(names) choices(alternatives) named(title) testedBy(test) is confidential {
    def Type = object {
        use identityEquality
        def methodNames is public = names
        method matches(value) { test.apply(value) }
        method isType { true }
        method isNone { title == "None" }
        method name { if (title.isEmpty) then { "‹anon›" } else { title } }
        method named(new) { newType(names) choices(alternatives) named(new) testedBy(test) }
        method interfaces { if (alternatives.isEmpty) then { [self] } else { alternatives } }
        method asString {
            if (title.isEmpty.not) then { return "type {title}" }
            if (alternatives.isEmpty) then { return "interface \{{joined(names) by "; "}\}" }
            joined(alternatives) by " | "
        }
        method prefix¬ { opposite(self) }
        method |(other) {
            if (other.isType.not) then { return either(self) or(other) }
            newType(sharedWith(other)) choices(interfaces ++ other.interfaces) named ""
                testedBy { x -> matches(x) || { other.matches(x) } }
        }
        method &(other) {
            if (other.isType.not) then { return both(self) and(other) }
            def added = other.methodNames.filter { each -> names.contains(each).not }
            interfaceWith(names ++ added) testedBy { x -> matches(x) && { other.matches(x) } }
        }
        method +(other) { interfaceOf(sharedWith(other)) }
        method -(other) { interfaceOf(names.filter { each -> other.methodNames.contains(each).not }) }
        method <:(other) {
            if (isNone || other.isNone) then { return isNone }
            interfaces.allSatisfy { mine ->
                other.interfaces.anySatisfy { theirs ->
                    theirs.methodNames.allSatisfy { each -> mine.hasMethod(each) }
                }
            }
        }
        method :>(other) { other <: self }
        method :=:(other) { (self <: other) && { other <: self } }
        method hasMethod(wanted) { names.contains(wanted) || { Object.methodNames.contains(wanted) } }
        method sharedWith(other) is confidential {
            names.filter { each -> other.methodNames.contains(each) }
        }
        method interfaceOf(wanted) is confidential {
            interfaceWith(wanted) testedBy { x -> wanted.allSatisfy { each -> primitive.responds(x, each) } }
        }
    }
    Type
}

// A declaration may name any pattern, but only a type takes the name.
method typeOf(pattern) named(name) is confidential {
    if (primitive.responds(pattern, "named(_)")) then { pattern.named(name) } else { pattern }
}

method builtIn(name) like(model) is confidential {
    interfaceWith(model.methodNames) testedBy { x -> primitive.is_built_in(x, name) }
}

type Unknown = interface { }
type Self = interface { }
type Object = interface { asString; asDebugString }
type Done = Object
once method None { newType [] choices [] named "None" testedBy { _ -> false } }

type EqualityObject = interface { ==(other); !=(other); hash; ::(value) }
type Pattern = interface { matches(value); &(other); |(other) }
once method Boolean {
    (builtIn "Boolean" like (EqualityObject & interface { not; prefix!; &&(b); ||(b) })).named "Boolean"
}
once method Number {
    def model = interface { +(n); -(n); *(n); /(n); %(n); ^(n); <(n); <=(n); >(n); >=(n); prefix-; abs; sqrt }
    (builtIn "Number" like (EqualityObject & model)).named "Number"
}
once method String {
    def model = interface { ++(s); <(s); <=(s); >(s); >=(s); size; isEmpty; at(i); asUpper; asLower; asNumber }
    (builtIn "String" like (EqualityObject & model)).named "String"
}

type Type = interface { matches(value); methodNames; <:(other); :>(other) }
type ExceptionKind = interface { matches(value); refine(name); raise(message); parent }
type ExceptionPacket = interface { exception; message; data; lineNumber }
type Point = interface { x; y; +(other); -(other); length; distanceTo(other) }
type Binding = interface { key; value }

type Function0 = interface { apply }
type Function1 = interface { apply(a) }
type Function2 = interface { apply(a, b) }
type Function3 = interface { apply(a, b, c) }
type Procedure0 = Function0
type Procedure1 = Function1
type Procedure2 = Function2
type Procedure3 = Function3
type Predicate0 = Function0
type Predicate1 = Function1
type Predicate2 = Function2
type Predicate3 = Function3

type Iterator = interface { hasNext; next }
type Sink = interface { <<(source) }
type Collection = interface { iterator; isEmpty; size; first; do(action); map(function); filter(condition) }
type Iterable = Collection
type Enumerable = Collection & interface { values; keysAndValuesDo(action); sorted }
type Sequenceable = Enumerable & interface { at(index); last; indices; indexOf(value); reversed }
type Sequence = Sequenceable
type List = Sequenceable & interface { add(value); at(index) put(value); removeFirst; removeLast }
type Set = Collection & interface { add(value); remove(value); contains(value); **(other); isSubset(other) }
type Dictionary = Collection & interface { at(key); at(key) put(value); containsKey(key); keys; bindings }
type CollectionFactory = interface { empty; with(value); withAll(values) }
type DictionaryFactory = CollectionFactory
