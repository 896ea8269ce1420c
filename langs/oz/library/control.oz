% Loops, laziness, time, exceptions and objects.

%: For Loop.for
proc {For From To Step P}
  for I in From..To; Step do {P I} end
end

%: ForThread Loop.forThread
fun {ForThread From To Step F Z}
  {FoldL {`List.number` From To Step} F Z}
end

%: Procedure.apply
proc {`Procedure.apply` P Arguments}
  case Arguments
  of nil then {P}
  [] [A] then {P A}
  [] [A B] then {P A B}
  [] [A B C] then {P A B C}
  [] [A B C D] then {P A B C D}
  [] [A B C D E] then {P A B C D E}
  [] [A B C D E F] then {P A B C D E F}
  [] [A B C D E F G] then {P A B C D E F G}
  [] [A B C D E F G H] then {P A B C D E F G H}
  end
end

%: ByNeed Value.byNeed
proc {ByNeed P X}
  thread {WaitNeeded X} {P X} end
end

%: ByNeedFuture Value.byNeedFuture
fun {ByNeedFuture F}
  !!{ByNeed fun {$} try {F} catch E then {FailedValue E} end end}
end

%: Alarm Time.alarm
fun {Alarm Milliseconds}
  thread {Delay Milliseconds} unit end
end

%: Port.sendRecv
proc {`Port.sendRecv` P Message Answer}
  {Send P Message#Answer}
end

%: OS.randLimits
proc {`OS.randLimits` Low High}
  Low = 0
  High = 2147483647
end

%: Property.get
fun {`Property.get` Key}
  Now = {`Milliseconds`}
in
  case Key
  of time then time(user:Now run:Now total:Now system:0 gc:0)
  [] 'time.user' then Now
  [] 'time.total' then Now
  else raise system(kernel(getProperty Key)) end
  end
end

%: Exception.error
fun {`Exception.error` Detail}
  error(Detail debug:unit)
end

%: Exception.system
fun {`Exception.system` Detail}
  system(Detail debug:unit)
end

%: Exception.failure
fun {`Exception.failure` Detail}
  failure(debug:failure(info:Detail))
end

%: Module.apply
fun {`Module.apply` Functors}
  {Map Functors fun {$ F} {case F of _#G then G else F end.apply} end}
end

%: New Object.new
proc {New Class Message Object}
  Object = {`MakeObject` Class `Unset`}
  {Object Message}
end
