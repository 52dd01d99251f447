# What is a second fitter worth? Run with --variant gas-relighting: the service is 1.5625 and 1.625.
format: 1
case: ../cases/extending/gas-relighting.yaml
options:
  - name: one fitter
  - name: two fitters
    changes:
      variants: {gas-relighting: {fitters: [{id: van, start: depot}, {id: car, start: depot}]}}
storms:
  sample: {count: 1, seed: 1, failures: [{asset: main, kind: pipe, probability: 1}]}
  progressPerHour: [0.5]
