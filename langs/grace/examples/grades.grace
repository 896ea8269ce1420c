// Pattern matching. At most one case may match, so the patterns must not overlap.

method gradeFor(score) {
    match (score)
        case { 100 -> "full marks" }
        case { (≥50) & (<100) -> "a pass" }
        case { (≥0) & (<50) -> "a fail" }
        case { text: String -> gradeFor(text.asNumber) }
        else { "no score at all" }
}

for ([100, 72, 31, "64", -5]) do { score ->
    print "{score.asDebugString} is {gradeFor(score)}"
}
