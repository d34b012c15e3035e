# %% [markdown]
# # The example of Kostyukova and Tchemisova
#
# Two copositive matrices with different zeros and the same graph. Run this file, or open it as a
# notebook with Jupytext or VS Code, where a result at the end of a cell shows its HTML report.
# It needs NetworkX. Indices start at 0 here, and at 1 in the paper and in the reports.

# %%
import tempfile
from pathlib import Path

import networkx  # type: ignore

import copzero

x = [[0, 0, 1, 1, 1],
     [0, 0, 1, 1, 1],
     [1, 1, 0, 0, 1],
     [1, 1, 0, 0, 1],
     [1, 1, 1, 1, 1]]
x_bar = [[1, -1, 1, 1, -1],
         [-1, 1, -1, 1, 1.5],
         [1, -1, 1, -0.5, 1.5],
         [1, 1, -0.5, 1, -1],
         [-1, 1.5, 1.5, -1, 1]]

result = copzero.analyze(x_bar, face=True)
result

# %% [markdown]
# A zero is a t ≥ 0, other than 0, with t'Xt = 0. It is minimal if no zero has a smaller support.
# Its extended support holds the indices where Xt is 0.

# %%
print(result.verdict)
for zero in result.minimal_zeros:
    print(*zero.vector, "  extended support", zero.extended_support)

# %% [markdown]
# Two minimal zeros are adjacent in G(X) if the extended support of one holds the support of the
# other. The zeros with sum 1 are the union of the convex hulls of the maximal cliques.

# %%
graph = result.graph()
print("maximal cliques:", sorted(map(sorted, networkx.find_cliques(graph))))
print("polytopes:      ", [list(polytope.zeros) for polytope in result.polytopes])

# %% [markdown]
# So each zero is a mixture of the minimal zeros of one clique.

# %%
for position, weight in copzero.locate(x_bar, [1, 3, 2, 0, 0]).location.weights:
    print(weight, "of minimal zero", position)

# %% [markdown]
# The other matrix has the same graph. Indeed every graph is that of a matrix, the paper's Y.

# %%
y = copzero.from_graph(graph, "y")
for other in x, y:
    print("same graph:", networkx.is_isomorphic(copzero.analyze(other).graph(), graph))

# %% [markdown]
# `x_bar` is Horn's matrix plus a nonnegative one, so unlike Horn's it is not extremal.

# %%
print("extremal:", result.face.extremal)
print("Horn's is:", copzero.check(copzero.generate("horn"), face=True).face.extremal)

# %% [markdown]
# A certificate lets a referee check all this without trusting the search, and `result.to_latex()`
# gives the tables for a paper.

# %%
with tempfile.TemporaryDirectory() as folder:
    proof = Path(folder, "x-bar.proof")
    copzero.zeros(x_bar, certificate=proof)
    print(copzero.verify(proof, x_bar).message)
