# The same with a natural gas.
feeds:
  feed: {fluid: {composition: {CH4: 88 %, C2H6: 6 %, C3H8: 2 %, CO2: 2 %, N2: 2 %}}, temperature: 25 °C, pressure: 5 bar, flow: 0.5 kg/s}
units:
  bed: {type: packed-bed, in: feed, out: spent, diameter: 0.5 m, length: 3 m, particleDiameter: 3 mm, voidage: 0.4}
  machine: {type: blower, in: spent, out: product, outletPressure: 5 bar, efficiency: 75 %}
