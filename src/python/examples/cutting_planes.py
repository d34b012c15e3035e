"""Solves a small copositive program by cutting planes, with `minimize` as the oracle.

    minimize c'y  subject to  diag(y) + M copositive,

where M is Horn's matrix without its diagonal. Each t >= 0 gives the linear constraint
t'(diag(y) + M)t >= 0. SciPy solves the linear program of the cuts so far in floating point, and
copzero finds the t that its solution violates most. The y that is printed is exactly feasible.
"""

from fractions import Fraction

from scipy.optimize import linprog  # type: ignore

import copzero

COST = [1, 2, 3, 4, 20]
ORDER = len(COST)
M = [[0 if i == j else entry for j, entry in enumerate(row)]
     for i, row in enumerate(copzero.generate("horn", ORDER))]


def matrix(y: list[Fraction]) -> list[list[Fraction]]:
    return [[y[i] if i == j else M[i][j] for j in range(ORDER)] for i in range(ORDER)]


def main() -> None:
    cuts: list[list[float]] = []
    limits: list[float] = []
    y = [Fraction(0)] * ORDER
    while (result := copzero.minimize(matrix(y))).minimum < -1e-6:
        for minimizer in result.minimizers:
            t = minimizer.vector
            cuts.append([-float(entry**2) for entry in t])
            limits.append(float(sum(t[i] * M[i][j] * t[j] for i in minimizer.support
                                    for j in minimizer.support)))
        relaxed = linprog(COST, A_ub=cuts, b_ub=limits)
        y = [Fraction(entry).limit_denominator(10**9) for entry in relaxed.x]
        print(f"{len(cuts):3} cuts: the linear program has the value {relaxed.fun:.6f}")

    # On the simplex t't is at least 1/n, so this much on the diagonal lifts the minimum to 0.
    y = [entry + ORDER * max(0, -result.minimum) for entry in y]
    print("y =", [round(float(entry), 4) for entry in y])
    print(f"value {float(sum(c * entry for c, entry in zip(COST, y))):.6f}")
    print("feasible:", copzero.check(matrix(y)).is_copositive)


if __name__ == "__main__":
    main()
