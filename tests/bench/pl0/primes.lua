local count, candidate = 0, 2
local function test()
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
while candidate < 600000 do
  test()
  candidate = candidate + 1
end
print(count)
