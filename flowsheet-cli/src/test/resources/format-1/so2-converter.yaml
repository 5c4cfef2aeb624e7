# The first pass of a sulfuric acid plant's SO2 converter, with the main blower that feeds it
#   bedflow run so2-converter.yaml
# Bedflow does not model the reaction: its heat enters as the bed's outlet temperature.
bedflow: 1
name: SO2 converter

feeds:
  dried gas:
    fluid: {composition: {SO2: 10 %, O2: 11 %, N2: 79 %}}
    temperature: 55 °C
    pressure: -60 mbarg
    flow: 60000 Nm3/h

units:
  main blower:
    type: blower
    in: dried gas
    out: cold gas
    outletPressure: 350 mbarg
    polytropicEfficiency: 82 %
    mechanicalEfficiency: 98 %
    motorEfficiency: 96 %
  duct:
    type: pipe
    in: cold gas
    out: exchanger inlet
    diameter: 1.1 m
    length: 40 m
    fittingsK: 2.4
  gas exchangers:
    type: heater
    in: exchanger inlet
    out: hot gas
    outletTemperature: 420 °C
    pressureDrop: 45 mbar
  pass 1:
    type: packed-bed
    in: hot gas
    out: converted
    diameter: 7 m
    volume: 24 m3
    particle: {shape: ring, diameter: 10 mm, innerDiameter: 4 mm, length: 10 mm}
    voidage: 0.52
    flowDirection: down
    outletTemperature: 600 °C

economics: {hoursPerYear: 8400, pricePerKWh: 0.10}
