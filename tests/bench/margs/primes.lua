local count, n = 0, 2
local function test(candidate)
  local divisor, prime = 2, 1
  while divisor * divisor <= candidate do
    if candidate // divisor * divisor == candidate then
      prime = 0
      divisor = candidate
    end
    divisor = divisor + 1
  end
  count = count + prime
end
while n < 600000 do
  test(n)
  n = n + 1
end
print(count)
