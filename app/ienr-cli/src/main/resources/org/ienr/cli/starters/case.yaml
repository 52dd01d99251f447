# A small feeder after a storm. It solves as it is: change it a piece at a time, and let
# `ienr validate` check each change. Every key is described in docs/case-format.md.
#
#   source --main-- town --hill-line-- hospital (diesel generator)
#                     \---farm-line--- farms
#
# To use a network that you already have, run `ienr import` and then `ienr init --network`.
format: 1
name: My first storm

# The plan covers steps x stepHours. The start is only for the clock times in the report.
horizon: {steps: 8, stepHours: 1, start: "06:00"}

# One multiplier per step. A CSV file with a column per profile works too: `profiles: loads.csv`.
profiles:
  homes: [0.7, 0.9, 1, 0.9, 0.8, 0.8, 0.9, 0.9]

power:
  baseKv: 12.47  # line to line
  minPu: 0.95    # the band that every voltage must stay in
  maxPu: 1.05
  nodes:         # loads in kW and kvar; one of weight 10 counts ten times as much
    - {id: source}
    - {id: town, kw: 900, kvar: 300, profile: homes}
    - {id: hospital, kw: 300, kvar: 100, weight: 10}
    - {id: farms, kw: 250, kvar: 80, profile: homes}
  branches:      # ohms; leave out kva for no limit
    - {id: main, from: source, to: town, rOhm: 0.6, xOhm: 0.9, kva: 4000}
    - {id: hill-line, from: town, to: hospital, rOhm: 0.9, xOhm: 0.7}
    - {id: farm-line, from: town, to: farms, rOhm: 1.8, xOhm: 1.2}
  substations:
    - {id: grid, node: source, kva: 5000}
  generators:
    - id: standby
      node: hospital
      maxKvar: 250
      diesel:
        kva: 500
        tank: hospital-tank
        curve:   # litres an hour at each output; the last point is the rating
          - {kw: 200, perHour: 60}
          - {kw: 400, perHour: 115}

# Diesel is in litres. A site is any name for a place that a vehicle can drive to.
fuel:
  tanks:         # one that no generator names is a reservoir
    - {id: hospital-tank, fuel: diesel, site: hospital, capacity: 600, initial: 120}
    - {id: reserve, fuel: diesel, site: depot, capacity: 10000, initial: 8000}
  tankers:
    - {id: tanker-1, fuel: diesel, start: depot, capacity: 1000, initial: 500,
       loadPerHour: 1000, unloadPerHour: 1000}

repair:
  units:         # the crews, and where each starts
    - {id: crew-1, start: depot}
    - {id: crew-2, start: depot}
  # progressPerHour is the share of the repair that 1, 2, ... crews do in an hour:
  # [0.25, 0.5] takes one crew four hours, and two crews two.
  # A CSV file with these columns works too: `damage: damage.csv`.
  damage:
    - {asset: hill-line, site: hill-road, progressPerHour: [0.25, 0.5]}
    - {asset: farm-line, site: river-crossing, progressPerHour: [0.5, 0.75]}

# Hours on the road, either way. A CSV list or matrix works too: `routes: travel.csv`.
travel:
  defaultHours: 1  # for every trip that has no route
  routes:
    - {from: depot, to: river-crossing, hours: 2}

# A gas network joins in the same way. Demand is in Sm3/h, and pressure in kPa.
# gas:
#   minKpa: 150
#   maxKpa: 400
#   nodes: [{id: gate}, {id: homes, sm3h: 300}]
#   pipes: [{id: gas-main, from: gate, to: homes, weymouth: 0.2, maxSm3h: 1000}]
#   sources: [{id: supply, node: gate, maxSm3h: 1000}]
