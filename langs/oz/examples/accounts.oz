% Classes, inheritance and exceptions.
declare
class Account
  attr balance:0
  meth init skip end
  meth deposit(Amount) balance := @balance + Amount end
  meth balance($) @balance end
end

class CarefulAccount from Account
  meth deposit(Amount)
    if @balance + Amount < 0 then raise overdrawn(@balance) end end
    Account,deposit(Amount)
  end
end

Savings = {New CarefulAccount init}
for Amount in [100 ~30 ~500] do
  try
    {Savings deposit(Amount)}
  catch overdrawn(Left) then
    {System.showInfo "only "#Left#" left"}
  end
end
{Browse {Savings balance($)}}
