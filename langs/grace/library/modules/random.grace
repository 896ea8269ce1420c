// Pseudo-random numbers. `lw run --seed N` decides them.

method between0And1 { primitive.random_fraction }
method between(low) and(high) { low + between0And1 * (high - low) }
method integerIn(low) to(high) { between(low) and(high + 1).floor }
