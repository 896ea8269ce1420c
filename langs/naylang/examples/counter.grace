// Run with: lw run -l naylang counter.grace

def counter = object {
    var count := 0;
    method add(n) { count := count.+(n); }
};

var i := 1;
while { i <= 10 } {
    if (i.isEven) { counter.add(i); }
    i := i + 1;
}
print(counter.count);
