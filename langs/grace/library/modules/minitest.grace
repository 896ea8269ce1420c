// A dialect for tests. A suite's block is run once for each test in it, and does only that test,
// so that every test finds the suite's variables fresh.

def AssertionFailure is public = Exception.refine "AssertionFailure"
var numberOfErrorsToRerun is public := 0   // Accepted, but errors always come with their line.

var isInSuite := false
var wanted   // The number of the test that this round is for,
var met      // and how many tests it has come across.
var assertions := 0
var failures
var errors
var haveAllPassed := true

method testSuite(tests) { testSuite "" with(tests) }

method testSuite(name) with(tests) {
    if (isInSuite) then { ProgrammingError.raise "a test suite cannot be inside another" }
    isInSuite := true
    failures := list.empty
    errors := list.empty
    wanted := 0
    try {
        do {
            wanted := wanted + 1
            met := 0
            tests.apply
        } while { wanted < met }
    } finally { isInSuite := false }
    report(name)
}

method report(name) is confidential {
    def title = if (name.isEmpty) then { "" } else { "{name}: " }
    def plural = if (errors.size == 1) then { "" } else { "s" }
    print "{title}{met} run, {failures.size} failed, {errors.size} error{plural}"
    report "Failures" listing(failures)
    report "Errors" listing(errors)
}

method report(heading) listing(problems) is confidential {
    if (problems.isEmpty) then { return }
    haveAllPassed := false
    print "{heading}:"
    problems.do { each -> print "    {each}" }
}

method test(name) by(code) {
    if (isInSuite.not) then { return testSuite { test(name) by(code) } }
    met := met + 1
    if (met != wanted) then { return }
    assertions := 0
    try {
        code.apply
        if (assertions == 0) then { failBecause "the test made no assertions" }
    } catch { problem: AssertionFailure ->
        failures.add "{name}: {problem.message}"
    } catch { problem ->
        errors.add "{name}: {problem} (line {problem.lineNumber} of {problem.moduleName})"
    }
}

method exit {
    if (haveAllPassed.not) then { AssertionFailure.raise "not all tests passed" }
    print "all tests passed"
}

method failBecause(message) { AssertionFailure.raise(message.asString) }

method check(truth) otherwise(message) is confidential {
    assertions := assertions + 1
    if (truth) then { done } else { failBecause(message.apply) }
}

method assert(truth) description(message) { check(truth) otherwise { message } }
method deny(truth) description(message) { check(truth.not) otherwise { message } }
method assert(truth) { assert(truth) description "assertion failure" }
method deny(truth) { deny(truth) description "assertion failure" }

method assert(actual) shouldBe(expected) {
    check(actual == expected) otherwise { "‹{actual}› should be ‹{expected}›" }
}

method assert(actual) shouldntBe(unwanted) {
    check(actual != unwanted) otherwise { "‹{actual}› should not be ‹{unwanted}›" }
}

method assert(actual) shouldEqual(expected) within(epsilon) {
    check((actual - expected).abs <= epsilon)
        otherwise { "‹{actual}› should be within {epsilon} of ‹{expected}›" }
}

method assert(code) shouldRaise(kind) mentioning(first) and(second) {
    try { code.apply } catch { raised: kind ->
        def message = raised.message
        return check(message.contains(first) && message.contains(second))
            otherwise { "{kind} was raised, but ‹{message}› does not mention what it should" }
    } catch { other: ¬AssertionFailure ->
        failBecause "{other.exception} was raised instead of {kind}"
    }
    failBecause "{kind} was not raised"
}

method assert(code) shouldRaise(kind) mentioning(part) {
    assert(code) shouldRaise(kind) mentioning(part) and ""
}

method assert(code) shouldRaise(kind) { assert(code) shouldRaise(kind) mentioning "" }

method assert(code) shouldntRaise(kind) {
    assertions := assertions + 1
    try { code.apply } catch { _: kind -> failBecause "{kind} was raised" } catch { _ -> }
}

method assert(value) hasType(Wanted) {
    check(Wanted.matches(value)) otherwise { "‹{value}› does not have {Wanted}" }
}

method deny(value) hasType(Unwanted) {
    check(Unwanted.matches(value).not) otherwise { "‹{value}› has {Unwanted}" }
}
