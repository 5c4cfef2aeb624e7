# An uncertainty study: what power covers 95 % of the ways in which this bed may be packed?
#   bedflow uncertainty repacking.yaml --vary 'bed.voidage=normal(0.40, 0.015)' --vary 'bed.particleDiameter=uniform(2.8 mm, 3.2 mm)' --show bed.pressureDrop blower.shaftPower
# The two spreads are invented. Take your own from the vendor's sheet and from past loadings.
bedflow: 1
name: Repacking

feeds:
  gas: {fluid: nitrogen, temperature: 25 °C, pressure: 3 bar, flow: 1800 kg/h}

units:
  bed:
    type: packed-bed
    in: gas
    out: spent
    diameter: 0.6 m
    length: 3 m
    particleDiameter: 3 mm
    voidage: 0.40
  blower:
    type: blower
    in: spent
    out: returned
    outletPressure: 3 bar
    efficiency: 75 %
