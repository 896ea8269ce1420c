declare
fun {Chain N First}
  if N == 0 then First else {Chain N - 1 thread First + 1 end} end
end
Start
Last = {Chain 100000 Start}
{Delay 1000}
Start = 0
{Wait Last}
{Show Last}
