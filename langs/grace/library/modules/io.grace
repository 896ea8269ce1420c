// The console. A program reaches no files.

def IoException is public = EnvironmentException.refine "IoException"

def output is public = object {
    method write(text) { primitive.write(text.asString) }
    method close { }
}

def error is public = output

def input is public = object {
    var pending := ""   // What has been read and not yet taken, with its line's end.

    method fill(prompt) is confidential {
        if (pending.isEmpty.not) then { return }
        def line = primitive.input_line(prompt)
        if (primitive.is_built_in(line, "String")) then { pending := line ++ "\n" }
    }
    method take(count) is confidential {
        def taken = pending.substringFrom 1 size(count)
        pending := pending.substringFrom(count + 1)
        taken
    }
    method lineFor(prompt) {
        fill(prompt)
        if (pending.isEmpty) then { IteratorExhausted.raise "there is no more input" }
        def line = take(pending.size - 1)
        take 1
        line
    }
    method hasNext {
        fill ""
        pending.isEmpty.not
    }
    method eof { hasNext.not }
    method next { if (hasNext) then { take 1 } else { nextLine } }
    method nextLine { lineFor "" }
    method getline { if (hasNext) then { nextLine } else { "" } }
    method read {
        def lines = list.empty
        while { hasNext } do { lines.add(take(pending.size)) }
        "" << lines
    }
    method iterator { self }
    method close { }
}

method ask(question) { input.lineFor(question) }

method open(path, _) { IoException.raise "cannot open {path}: programs have no access to files" }
