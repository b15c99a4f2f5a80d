# The default search with and without polishing, on budgets that are short for a league's size.
# `node benchmarks/scale.mjs` makes the instances.
version: 1
instances: ["data/made-up/teams-{20-rules-404,40-rules-804,100-rules-2004}.xml"]
configurations:
  default: {}
  no-polish: { params: { polish: false } }
  no-last-polish: { params: { plan.polish: 0, plan.polishes: 0 } }
seeds: [121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132]
iterations: 2000000
threads: 1
