// Counts the words of the input, with a dictionary.

import "io" as io

def counts = dictionary.empty
while { io.input.hasNext } do {
    for (io.input.nextLine.asLower.split " ") do { word ->
        counts.at (word) put (counts.at (word) ifAbsent { 0 } + 1)
    }
}

def repeated = counts.bindings.filter { each -> each.value > 1 }
for (repeated.sortedBy { a, b -> b.value - a.value }) do { each ->
    print "{each.key}: {each.value}"
}
