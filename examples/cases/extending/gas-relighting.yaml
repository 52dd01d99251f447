# The main is back in step 4, so the standard model serves 5/8 of the gas.
# Under --variant gas-relighting the fitter waits at the estate, which has gas from step 4, travels
# in step 4 and visits the farm in step 5: 0.75 * 5/8 + 0.25 * 3/8 = 0.5625.
format: 1
name: Gas relighting
horizon: {steps: 8, stepHours: 1}
power:
  baseKv: 4.8
  minPu: 0.95
  maxPu: 1.05
  nodes: [{id: station}, {id: town, kw: 100}]
  branches: [{id: line, from: station, to: town, rOhm: 0.05, xOhm: 0.05}]
  substations: [{id: grid, node: station, kva: 1000}]
gas:
  minKpa: 14
  maxKpa: 20
  nodes: [{id: gate}, {id: estate, sm3h: 300}, {id: farm, sm3h: 100}]
  pipes:
    - {id: main, from: gate, to: estate, weymouth: 0.0001, maxSm3h: 1000}
    - {id: spur, from: estate, to: farm, weymouth: 0.0001, maxSm3h: 1000}
  sources: [{id: supply, node: gate, maxSm3h: 1000}]
repair:
  units: [{id: crew, start: depot}]
  damage: [{asset: main, kind: pipe, site: bridge, progressPerHour: [0.5]}]
travel: {defaultHours: 1}
variants:
  gas-relighting:
    fitters: [{id: van, start: depot}]
    sites: {estate: Mill Road, farm: Long Lane}
