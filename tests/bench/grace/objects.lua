-- A million short-lived objects.
local Vector = {}
Vector.__index = Vector

local function vector(across, down)
  return setmetatable({ x = across, y = down }, Vector)
end

function Vector:plus(other)
  return vector(self.x + other.x, self.y + other.y)
end

local sum = vector(0, 0)
for i = 1, 500000 do
  sum = sum:plus(vector(i, 1))
end
print(sum.x + sum.y)
