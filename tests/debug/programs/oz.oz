declare fun {Double N}
  N + N
end
X R
X = 5
R = {Double X}
{Show R + X}
