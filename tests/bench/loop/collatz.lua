local sum, start = 0, 300000
while start ~= 0 do
  local n = start
  while n ~= 1 do
    if n % 2 ~= 0 then n = n * 3 + 1 else n = n // 2 end
    sum = sum + 1
  end
  start = start - 1
end
print("sum: " .. sum)
