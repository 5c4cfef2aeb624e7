# A clean and a fouled bed in parallel: how does the flow divide?
#   bedflow run parallel-beds.yaml
bedflow: 1
name: Clean and fouled bed in parallel

feeds:
  header: {fluid: nitrogen, temperature: 30 °C, pressure: 6 barg, flow: 3000 Nm3/h}

units:
  tee:
    type: splitter
    in: header
    out: [to A, to B]
    fractions: balance          # the split at which the branches meet again at one pressure
  clean: &bed                   # a YAML anchor, so that the second bed can copy the first
    type: packed-bed
    in: to A
    out: from A
    diameter: 0.7 m
    length: 2.2 m
    particleDiameter: 2.5 mm
    voidage: 0.40
  fouled:
    <<: *bed
    in: to B
    out: from B
    voidage: 0.33               # fines have filled a part of the voids
  join:
    type: mixer
    in: [from A, from B]
    out: product
