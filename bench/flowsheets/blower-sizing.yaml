# The blower that lets nitrogen leave the bed at one atmosphere.
feeds:
  feed: {fluid: nitrogen, temperature: 25 °C, pressure: 1 atm, flow: 0.5 kg/s}
units:
  machine: {type: blower, in: feed, out: pressed, outletPressure: {adjustUntil: product.pressure, equals: 1 atm}, efficiency: 75 %}
  bed: {type: packed-bed, in: pressed, out: product, diameter: 0.5 m, length: 3 m, particleDiameter: 3 mm, voidage: 0.4}
