# The line is back in step 4. Until then the clinic's generator burns 20 L an hour, and a load that
# is served stays served. So 45 L cover steps 2 and 3, and the service is 5/6.
format: 1
name: Diesel budget
horizon: {steps: 6, stepHours: 1}
power:
  baseKv: 4.8
  minPu: 0.95
  maxPu: 1.05
  nodes: [{id: station}, {id: clinic, kw: 50}]
  branches: [{id: line, from: station, to: clinic, rOhm: 0.05, xOhm: 0.05}]
  substations: [{id: grid, node: station, kva: 1000}]
  generators:
    - id: set
      node: clinic
      maxKvar: 50
      diesel: {tank: tank, kva: 125, curve: [{kw: 50, perHour: 20}, {kw: 100, perHour: 40}]}
fuel:
  tanks: [{id: tank, fuel: diesel, site: clinic, capacity: 500, initial: 500}]
repair:
  units: [{id: crew, start: depot}]
  damage: [{asset: line, site: bridge, progressPerHour: [0.5]}]
travel: {defaultHours: 1}
variants:
  diesel-budget:
    litres: 45
