# Which blower does this bed need, if the gas must leave it at one atmosphere?
#   bedflow run size-the-blower.yaml
bedflow: 1
name: Blower for an odour adsorber

feeds:
  intake: {fluid: air, temperature: 20 °C, pressure: 1 atm, flow: 1800 m3/h}

units:
  blower:
    type: blower
    in: intake
    out: pressed
    outletPressure: {adjustUntil: vent.pressure, equals: 1 atm}     # any numeric input can be adjusted
    efficiency: 70 %
    motorEfficiency: 93 %
  adsorber:
    type: packed-bed
    in: pressed
    out: vent
    diameter: 0.9 m
    length: 2 m
    particleDiameter: 2.5 mm
    voidage: 0.38

economics: {hoursPerYear: 8000, pricePerKWh: 0.12}
