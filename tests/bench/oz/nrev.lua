local function join(xs, ys)
  if xs == nil then return ys else return { xs[1], join(xs[2], ys) } end
end
local function naive_reverse(xs)
  if xs == nil then return nil else return join(naive_reverse(xs[2]), { xs[1] }) end
end
local function upto(i, n)
  if i > n then return nil else return { i, upto(i + 1, n) } end
end
local function rounds(n, xs)
  if n == 0 then return xs else return rounds(n - 1, naive_reverse(xs)) end
end
print(rounds(101, upto(1, 400))[1])
