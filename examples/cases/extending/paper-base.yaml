# The paper's base case, with data for two variants.
format: 1
include: [../paper-base.json]
variants:
  tree-crews-first:
    after: {1-2: 3-5, 28-29: 29-33}
  pole-stock: {yard: line1-2, store: depot, poles: 6, perTrip: 3}
