% The sieve of Eratosthenes as a pipeline: each prime starts a thread that filters the stream.
declare
fun {Sieve Numbers}
  case Numbers of nil then
    nil
  [] Prime|Rest then
    Prime|{Sieve thread {Filter Rest fun {$ N} N mod Prime \= 0 end} end}
  end
end

{Browse {Sieve {List.number 2 30 1}}}
