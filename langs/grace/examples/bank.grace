// An object that guards its state, and an exception of one's own.

def Overdrawn = Exception.refine "Overdrawn"

class accountFor(owner: String) {
    var balance is readable := 0

    method deposit(amount: Number) { balance := balance + amount }

    method withdraw(amount: Number) {
        if (amount > balance) then {
            Overdrawn.raise "{owner} has only {balance}" with (amount - balance)
        }
        balance := balance - amount
    }
}

def account = accountFor "Ada"
account.deposit 50
try {
    account.withdraw 20
    account.withdraw 45
} catch { problem: Overdrawn ->
    print "{problem.message}, which is {problem.data} too little"
} finally {
    print "The balance is {account.balance}."
}
