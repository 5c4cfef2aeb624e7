# Nitrogen with 80 % recycled through a blower and a cooler.
feeds:
  feed: {fluid: nitrogen, temperature: 25 °C, pressure: 5 bar, flow: 0.5 kg/s}
units:
  join: {type: mixer, in: [feed, back], out: mixed}
  bed: {type: packed-bed, in: mixed, out: spent, diameter: 1.1 m, length: 3 m, particleDiameter: 3 mm, voidage: 0.4}
  tee: {type: splitter, in: spent, out: [suction, product], fractions: [0.8, 0.2]}
  machine: {type: blower, in: suction, out: hot, outletPressure: 5 bar, efficiency: 75 %}
  cooler: {type: cooler, in: hot, out: back, outletTemperature: 30 °C}
