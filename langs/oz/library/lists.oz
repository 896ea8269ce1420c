% Lists and strings.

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
