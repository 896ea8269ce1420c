% The part of the base library that is written in Oz.
%
% Each definition starts with a line that has its names, and is compiled by itself when it is first
% called. So it can use the library's other names, but nothing else from this file.

% Lists

%: Append List.append
fun {Append Xs Ys}
  case Xs of nil then Ys [] X|Xr then X|{Append Xr Ys} end
end

%: Length List.length
fun {Length Xs}
  fun {Count Xs N} case Xs of nil then N [] _|Xr then {Count Xr N + 1} end end
in
  {Count Xs 0}
end

%: Reverse List.reverse
fun {Reverse Xs}
  fun {Onto Xs Ys} case Xs of nil then Ys [] X|Xr then {Onto Xr X|Ys} end end
in
  {Onto Xs nil}
end

%: Member List.member
fun {Member X Ys}
  case Ys of nil then false [] Y|Yr then X == Y orelse {Member X Yr} end
end

%: Nth List.nth
fun {Nth Xs N}
  if N == 1 then Xs.1 else {Nth Xs.2 N - 1} end
end

%: List.last
fun {`List.last` Xs}
  case Xs of X|Xr then if Xr == nil then X else {`List.last` Xr} end end
end

%: IsList List.is
fun {IsList Xs}
  case Xs of _|Xr then {IsList Xr} else Xs == nil end
end

%: MakeList List.make
fun {MakeList N}
  if N > 0 then _|{MakeList N - 1} else nil end
end

%: List.number
fun {`List.number` From To Step}
  if if Step > 0 then From =< To else From >= To end then From|{`List.number` From + Step To Step} else nil end
end

%: Map List.map
fun {Map Xs F}
  case Xs of nil then nil [] X|Xr then {F X}|{Map Xr F} end
end

%: List.mapInd
fun {`List.mapInd` Xs F}
  fun {From I Xs} case Xs of nil then nil [] X|Xr then {F I X}|{From I + 1 Xr} end end
in
  {From 1 Xs}
end

%: Filter List.filter
fun {Filter Xs F}
  case Xs of nil then nil [] X|Xr then if {F X} then X|{Filter Xr F} else {Filter Xr F} end end
end

%: List.filterInd
fun {`List.filterInd` Xs F}
  {Filter Xs {`Counting` F}}
end

%: FoldL List.foldL
fun {FoldL Xs F Z}
  case Xs of nil then Z [] X|Xr then {FoldL Xr F {F Z X}} end
end

%: FoldR List.foldR
fun {FoldR Xs F Z}
  case Xs of nil then Z [] X|Xr then {F X {FoldR Xr F Z}} end
end

%: List.foldLInd
fun {`List.foldLInd` Xs F Z}
  fun {From I Xs Z} case Xs of nil then Z [] X|Xr then {From I + 1 Xr {F I Z X}} end end
in
  {From 1 Xs Z}
end

%: List.foldRInd
fun {`List.foldRInd` Xs F Z}
  fun {From I Xs} case Xs of nil then Z [] X|Xr then {F I X {From I + 1 Xr}} end end
in
  {From 1 Xs}
end

%: FoldLTail List.foldLTail
fun {FoldLTail Xs F Z}
  case Xs of nil then Z [] _|Xr then {FoldLTail Xr F {F Z Xs}} end
end

%: FoldRTail List.foldRTail
fun {FoldRTail Xs F Z}
  case Xs of nil then Z [] _|Xr then {F Xs {FoldRTail Xr F Z}} end
end

%: ForAll List.forAll
proc {ForAll Xs P}
  case Xs of nil then skip [] X|Xr then {P X} {ForAll Xr P} end
end

%: List.forAllInd
proc {`List.forAllInd` Xs P}
  for X in Xs I in 1; I + 1 do {P I X} end
end

%: ForAllTail List.forAllTail
proc {ForAllTail Xs P}
  case Xs of nil then skip [] _|Xr then {P Xs} {ForAllTail Xr P} end
end

%: All List.all
fun {All Xs F}
  case Xs of nil then true [] X|Xr then {F X} andthen {All Xr F} end
end

%: Some List.some
fun {Some Xs F}
  case Xs of nil then false [] X|Xr then {F X} orelse {Some Xr F} end
end

%: List.allInd
fun {`List.allInd` Xs F}
  {All Xs {`Counting` F}}
end

%: List.someInd
fun {`List.someInd` Xs F}
  {Some Xs {`Counting` F}}
end

%: AllTail List.allTail
fun {AllTail Xs F}
  case Xs of nil then true [] _|Xr then {F Xs} andthen {AllTail Xr F} end
end

%: Flatten List.flatten
fun {Flatten Xs}
  fun {Before Xs Rest}
    case Xs of nil then Rest [] X|Xr then {Before X {Before Xr Rest}} else Xs|Rest end
  end
in
  {Before Xs nil}
end

%: List.takeDrop
proc {`List.takeDrop` Xs N Ys Zs}
  case Xs of X|Xr andthen N > 0 then Ys = X|{`List.takeDrop` Xr N - 1 $ Zs} else Ys = nil Zs = Xs end
end

%: List.take
fun {`List.take` Xs N}
  if N =< 0 then nil elsecase Xs of nil then nil [] X|Xr then X|{`List.take` Xr N - 1} end
end

%: List.drop
fun {`List.drop` Xs N}
  if N =< 0 then Xs elsecase Xs of nil then nil [] _|Xr then {`List.drop` Xr N - 1} end
end

%: List.takeDropWhile
proc {`List.takeDropWhile` Xs F Ys Zs}
  case Xs of X|Xr andthen {F X} then Ys = X|{`List.takeDropWhile` Xr F $ Zs} else Ys = nil Zs = Xs end
end

%: List.takeWhile
fun {`List.takeWhile` Xs F}
  {`List.takeDropWhile` Xs F $ _}
end

%: List.dropWhile
fun {`List.dropWhile` Xs F}
  {`List.takeDropWhile` Xs F _ $}
end

%: List.partition
proc {`List.partition` Xs F Ys Zs}
  case Xs
  of nil then Ys = nil Zs = nil
  [] X|Xr then
    if {F X} then Ys = X|{`List.partition` Xr F $ Zs} else Zs = X|{`List.partition` Xr F Ys $} end
  end
end

%: List.partitionInd
proc {`List.partitionInd` Xs F Ys Zs}
  {`List.partition` Xs {`Counting` F} Ys Zs}
end

%: List.takeDropWhileInd
proc {`List.takeDropWhileInd` Xs F Ys Zs}
  {`List.takeDropWhile` Xs {`Counting` F} Ys Zs}
end

%: List.takeWhileInd
fun {`List.takeWhileInd` Xs F}
  {`List.takeWhile` Xs {`Counting` F}}
end

%: List.dropWhileInd
fun {`List.dropWhileInd` Xs F}
  {`List.dropWhile` Xs {`Counting` F}}
end

%: `Counting`
fun {`Counting` F}
  Calls = {NewCell 0}
in
  fun {$ X} Calls := @Calls + 1 {F @Calls X} end
end

%: List.subtract
fun {`List.subtract` Xs Y}
  case Xs of nil then nil [] X|Xr then if X == Y then Xr else X|{`List.subtract` Xr Y} end end
end

%: List.sub
fun {`List.sub` Xs Ys}
  case Xs#Ys
  of nil#_ then true
  [] (X|Xr)#(Y|Yr) then {`List.sub` if X == Y then Xr else Xs end Yr}
  else false
  end
end

%: List.isPrefix
fun {`List.isPrefix` Xs Ys}
  case Xs#Ys
  of nil#_ then true
  [] (X|Xr)#(Y|Yr) then X == Y andthen {`List.isPrefix` Xr Yr}
  else false
  end
end

%: List.zip
fun {`List.zip` Xs Ys F}
  case Xs#Ys of nil#nil then nil [] (X|Xr)#(Y|Yr) then {F X Y}|{`List.zip` Xr Yr F} end
end

%: Merge List.merge
fun {Merge Xs Ys Before}
  case Xs#Ys
  of nil#_ then Ys
  [] _#nil then Xs
  [] (X|Xr)#(Y|Yr) then if {Before X Y} then X|{Merge Xr Ys Before} else Y|{Merge Xs Yr Before} end
  end
end

%: Sort List.sort
fun {Sort Xs Before}
  case Xs of _|_|_ then Left Right in
    {`List.takeDrop` Xs {Length Xs} div 2 Left Right}
    {Merge {Sort Left Before} {Sort Right Before} Before}
  else Xs
  end
end

% Strings

%: String.token
proc {`String.token` Xs Separator First Rest}
  Rest = case {`List.takeDropWhile` Xs fun {$ X} X \= Separator end First $} of _|Xr then Xr else nil end
end

%: String.tokens
fun {`String.tokens` Xs Separator}
  if Xs == nil then nil else Rest in {`String.token` Xs Separator $ Rest}|{`String.tokens` Rest Separator} end
end

%: Char.type
fun {`Char.type` C}
  if {`Char.isLower` C} then lower
  elseif {`Char.isUpper` C} then upper
  elseif {`Char.isDigit` C} then digit
  elseif {`Char.isSpace` C} then space
  elseif {`Char.isPunct` C} then punct
  else other
  end
end

% Records

%: Record.toListInd
fun {`Record.toListInd` R}
  {Map {Arity R} fun {$ F} F#R.F end}
end

%: Record.clone
fun {`Record.clone` R}
  {MakeRecord {Label R} {Arity R}}
end

%: Record.mapInd
proc {`Record.mapInd` R F Result}
  Result = {`Record.clone` R}
  for A in {Arity R} do Result.A = {F A R.A} end
end

%: Record.map
fun {`Record.map` R F}
  {`Record.mapInd` R fun {$ _ X} {F X} end}
end

%: Record.filterInd
fun {`Record.filterInd` R F}
  {`List.toRecord` {Label R} {Filter {`Record.toListInd` R} fun {$ A#X} {F A X} end}}
end

%: Record.filter
fun {`Record.filter` R F}
  {`Record.filterInd` R fun {$ _ X} {F X} end}
end

%: Record.partition
proc {`Record.partition` R F Yes No}
  Yes = {`Record.filter` R F}
  No = {`Record.subtractList` R {Arity Yes}}
end

%: Record.subtractList
fun {`Record.subtractList` R Features}
  {FoldL Features `Record.subtract` R}
end

%: Record.zip
fun {`Record.zip` R S F}
  {`Record.mapInd` {`Record.filterInd` R fun {$ A _} {HasFeature S A} end} fun {$ A X} {F X S.A} end}
end

%: Record.foldL
fun {`Record.foldL` R F Z}
  {FoldL {`Record.toList` R} F Z}
end

%: Record.foldR
fun {`Record.foldR` R F Z}
  {FoldR {`Record.toList` R} F Z}
end

%: Record.foldLInd
fun {`Record.foldLInd` R F Z}
  {FoldL {Arity R} fun {$ Z A} {F A Z R.A} end Z}
end

%: Record.foldRInd
fun {`Record.foldRInd` R F Z}
  {FoldR {Arity R} fun {$ A Z} {F A R.A Z} end Z}
end

%: Record.forAll
proc {`Record.forAll` R P}
  {ForAll {`Record.toList` R} P}
end

%: Record.forAllInd
proc {`Record.forAllInd` R P}
  for A in {Arity R} do {P A R.A} end
end

%: Record.all
fun {`Record.all` R F}
  {All {`Record.toList` R} F}
end

%: Record.some
fun {`Record.some` R F}
  {Some {`Record.toList` R} F}
end

%: Record.allInd
fun {`Record.allInd` R F}
  {All {Arity R} fun {$ A} {F A R.A} end}
end

%: Record.someInd
fun {`Record.someInd` R F}
  {Some {Arity R} fun {$ A} {F A R.A} end}
end

%: Record.takeDropWhile
proc {`Record.takeDropWhile` R F Front Back}
  Back = {`Record.subtractList` R {`List.takeWhile` {Arity R} fun {$ A} {F R.A} end}}
  Front = {`Record.subtractList` R {Arity Back}}
end

%: Record.takeWhile
fun {`Record.takeWhile` R F}
  {`Record.takeDropWhile` R F $ _}
end

%: Record.dropWhile
fun {`Record.dropWhile` R F}
  {`Record.takeDropWhile` R F _ $}
end

%: Record.toDictionary
proc {`Record.toDictionary` R D}
  D = {NewDictionary}
  for A in {Arity R} do D.A := R.A end
end

%: Tuple.append
fun {`Tuple.append` S T}
  {`List.toTuple` {Label T} {Append {`Record.toList` S} {`Record.toList` T}}}
end

%: Tuple.toArray
proc {`Tuple.toArray` T A}
  A = {NewArray 1 {Width T} unit}
  for I in 1..{Width T} do A.I := T.I end
end

% Arrays and dictionaries

%: Array.exchange Dictionary.exchange
proc {`Array.exchange` A I Old New}
  Old = A.I
  A.I := New
end

%: Array.toRecord
fun {`Array.toRecord` L A}
  {`List.toRecord` L {Map {`List.number` {`Array.low` A} {`Array.high` A} 1} fun {$ I} I#A.I end}}
end

%: Array.clone
proc {`Array.clone` A Copy}
  Copy = {NewArray {`Array.low` A} {`Array.high` A} unit}
  for I in {`Array.low` A}..{`Array.high` A} do Copy.I := A.I end
end

%: Dictionary.member
fun {`Dictionary.member` D Key}
  {HasFeature D Key}
end

%: Dictionary.condGet
fun {`Dictionary.condGet` D Key Default}
  {CondSelect D Key Default}
end

%: Dictionary.condExchange
proc {`Dictionary.condExchange` D Key Default Old New}
  Old = {CondSelect D Key Default}
  D.Key := New
end

%: Dictionary.keys
fun {`Dictionary.keys` D}
  {Arity {`Dictionary.toRecord` d D}}
end

%: Dictionary.items
fun {`Dictionary.items` D}
  {`Record.toList` {`Dictionary.toRecord` d D}}
end

%: Dictionary.entries
fun {`Dictionary.entries` D}
  {`Record.toListInd` {`Dictionary.toRecord` d D}}
end

%: Dictionary.clone
fun {`Dictionary.clone` D}
  {`Record.toDictionary` {`Dictionary.toRecord` d D}}
end

% Control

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

% What the rules translate to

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

% The methods of BaseObject and Open.file

%: `File.init`
proc {`File.init` File Message}
  Name = {`VirtualString.toAtom` {CondSelect Message name stdin}}
in
  if {Member Name [stdin stdout stderr]} then {`<-` File 1 Name _} else {`NoFile` Name} end
end

%: `File.getS`
proc {`File.getS` File Message}
  Message.1 = {`ReadLine`}
end

%: `File.read`
proc {`File.read` File Message}
  fun {Lines}
    case {`ReadLine`}
    of false then nil
    [] Line then {Append Line &\n|if {CondSelect Message size line} == all then {Lines} else nil end}
    end
  end
  Text = {Lines}
in
  {CondSelect Message len _} = {Length Text}
  Message.list = {Append Text {CondSelect Message tail nil}}
end

%: `File.write`
proc {`File.write` File Message}
  {if {`@` File 1} == stderr then `System.printError` else `System.printInfo` end Message.vs}
  {CondSelect Message len _} = {`VirtualString.length` Message.vs}
end

%: `File.putS`
proc {`File.putS` File Message}
  {File write(vs:Message.1#'\n')}
end

%: `Base.noop` `File.close` `File.flush`
proc {`Base.noop` Object Message}
  skip
end
