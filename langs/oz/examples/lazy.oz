% An endless list, of which only the part that is needed is ever computed.
declare
fun lazy {Fibonacci A B}
  A|{Fibonacci B A + B}
end

Numbers = {Fibonacci 0 1}
{Browse {Nth Numbers 100}}
{Browse {List.take Numbers 10}}
