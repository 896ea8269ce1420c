% What the rules translate to, where the kernel language has no statement.

%: `Ask`
proc {`Ask` P Arguments}
  if {IsProcedure P} andthen {ProcedureArity P} == {Length Arguments} + 1 then X in
    {`Procedure.apply` P {Append Arguments [X]}}
    {`Answer` X}
  else
    {`Procedure.apply` P Arguments}
  end
end

%: `Exit`
proc {`Exit` Body}
  Signal = {NewName}
in
  try {Body proc {$} raise Signal end end} catch !Signal then skip end
end

%: `Gather`
fun {`Gather` Kinds Default Loop}
  Returned = {NewName}
  Listing = {Some Kinds fun {$ K} {Member K [collect append prepend]} end}
  End = {NewCell _}
  First = case Kinds.1 of sum then 0 [] count then 0 [] multiply then 1 else if Listing then @End else `Unset` end end
  Value = {NewCell First}
  proc {Collect X} Rest in X|Rest = End := Rest end
  proc {Choose Better X} Value := if @Value == `Unset` then X else {Better @Value X} end end
  fun {Gatherer Kind}
    proc {$ X}
      case Kind
      of collect then {Collect X}
      [] append then {ForAll X Collect}
      [] prepend then Value := {Append X @Value}
      [] sum then Value := @Value + X
      [] multiply then Value := @Value * X
      [] count then if X then Value := @Value + 1 end
      [] minimize then {Choose Min X}
      [] maximize then {Choose Max X}
      [] return then raise Returned#X end
      end
    end
  end
in
  try
    {Loop {Map Kinds Gatherer}}
    @End = nil
    if @Value \= `Unset` then @Value elsecase Default of [X] then X else raise 'for'(noDefaultValue) end end
  catch !Returned#X then X
  end
end

%: `Lock`
proc {`Lock` Lock Body}
  Last#Owner = {`LockCells` Lock}
in
  if @Owner == {`Thread.this`} then {Body}
  else Turn Before = Last := Turn in
    try {Wait Before} Owner := {`Thread.this`} {Body}
    finally
      if {IsDet Before} then Owner := unit end
      Turn = Before
    end
  end
end

%: `ObjectLock`
fun {`ObjectLock` Object}
  Place = if {HasFeature Object `Unset`} then Object.`Unset` else {`NotLocking` Object} end
  Lock = {NewLock}
in
  try Place = Lock catch failure(...) then skip end
  Place
end

%: `NewClass`
fun {`NewClass` Parts}
  fun {Inherit M#A#F Parent}
    M2#A2#F2 = {`ClassParts` Parent}
  in
    {Adjoin M M2}#{Adjoin A A2}#{Adjoin F F2}
  end
  fun {Add Class Part}
    M#A#F = Class
  in
    case Part
    of method(Key P) then {AdjoinAt M Key P}#A#F
    [] attributes(Slots) then M#{AdjoinList A Slots}#F
    [] features(Slots) then M#A#{AdjoinList F Slots}
    [] properties then M#A#{AdjoinAt F `Unset` `Unset`}
    else Class
    end
  end
  Parents = {FoldR Parts fun {$ Part Rest} case Part of parents(Cs) then {Append Cs Rest} else Rest end end nil}
  Methods#Attributes#Features = {FoldL Parts Add {FoldL Parents Inherit methods#attributes#features}}
in
  {`MakeClass` Methods Attributes Features}
end

%: `,`
proc {`,` Class Object Message}
  Method#Given = {`FindMethod` Class Message}
in
  {Method Object Given}
end

%: `Link`
fun {`Link` Functor}
  % Importers must not see the module before its definitions have run.
  {ByNeed fun {$} Module = {Functor.apply} in Module end}
end

%: `Yield`
fun {`Yield` Loop}
  Stream
  End = {NewCell Stream}
  proc {Yield X} Rest in X|Rest = End := Rest {WaitNeeded Rest} end
in
  thread {WaitNeeded Stream} {Loop Yield} @End = nil end
  Stream
end
