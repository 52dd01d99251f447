# The truck loads in step 2 and unloads in step 4, so the first two poles are in lines from step 5; its next load
# comes too late. They go to s-a, which takes both: service is 300 * 4 / 3200 = 0.375.
format: 1
include: [../small/teamwork.json]
variants:
  pole-stock: {yard: yard, store: depot, poles: 3, perTrip: 2, needs: {s-a: 2}}
