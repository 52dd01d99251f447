# Three crews mend a line in one step together, and every trip takes one. They would serve a (300 kW) first, but
# its line waits for s-b: b is back from step 3, and a from step 5. Service is (100 * 6 + 300 * 4) / 3200 = 0.5625.
format: 1
include: [../small/teamwork.json]
variants:
  tree-crews-first:
    after: {s-a: s-b}
