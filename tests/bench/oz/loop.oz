declare
fun {Count N Sum}
  if N == 0 then Sum else {Count N - 1 Sum + 1} end
end
{Show {Count 100000000 0}}
