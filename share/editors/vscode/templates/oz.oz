declare
fun {Square N}
  N * N
end

{Browse {Square 7}}
