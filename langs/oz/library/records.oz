% Records, tuples, arrays and dictionaries.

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
