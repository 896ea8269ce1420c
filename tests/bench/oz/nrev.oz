declare
fun {Join Xs Ys}
  case Xs of nil then Ys [] X|Xr then X|{Join Xr Ys} end
end
fun {NaiveReverse Xs}
  case Xs of nil then nil [] X|Xr then {Join {NaiveReverse Xr} [X]} end
end
fun {Upto I N}
  if I > N then nil else I|{Upto I + 1 N} end
end
fun {Rounds N Xs}
  if N == 0 then Xs else {Rounds N - 1 {NaiveReverse Xs}} end
end
{Show {Rounds 101 {Upto 1 400}}.1}
