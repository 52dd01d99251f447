# A storm on your network. It solves as it is, but its damage and crews are made up: put in your
# own, and let `ienr validate` check them. Every key is described in docs/case-format.md.
format: 1
name: My first storm

# The network's file, counted from this file's folder. What follows is laid over it: a value
# replaces the network's, and an entry of a list is added, or changes the one with the same id.
include: ${network}

# The plan covers steps x stepHours; a profile needs one multiplier for each step.
# The start is only for the clock times in the report.
horizon: {steps: ${steps}, stepHours: ${stepHours}, start: "${start}"}

repair:
  units:  # the crews; a site, such as their start, is any name for a place to drive to
    - {id: crew-1, start: depot}
    - {id: crew-2, start: depot}
  # progressPerHour is the share of the repair that 1, 2, ... crews do in an hour:
  # [0.25, 0.5] takes one crew four hours, and two crews two.
  # A CSV file with these columns works too: `damage: damage.csv`.
  damage:${damage}

# Hours on the road, either way. A CSV list or matrix works too: `routes: travel.csv`.
travel:
  defaultHours: ${defaultHours}  # for every trip that has no route
  # routes:
  #   - {from: depot, to: site-1, hours: 2}

# To make a load a priority, and give it a diesel generator that a tanker refills (in litres),
# take the # off the lines below.
# power:
#   nodes:
#     - {id: ${node}, weight: 10}
#   generators:
#     - id: standby
#       node: ${node}
#       maxKvar: 250
#       diesel: {kva: 500, tank: standby-tank, curve: [{kw: 400, perHour: 115}]}
# fuel:
#   tanks:
#     - {id: standby-tank, fuel: diesel, site: standby, capacity: 600, initial: 200}
#     - {id: reserve, fuel: diesel, site: depot, capacity: 10000, initial: 8000}
#   tankers:
#     - {id: tanker-1, fuel: diesel, start: depot, capacity: 1000, initial: 500,
#        loadPerHour: 1000, unloadPerHour: 1000}
