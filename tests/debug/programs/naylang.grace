method double(n) {
    r := n + n;
}
var r;
var x := 5;
double(x);
print(r + x);
