# Water by IAPWS-IF97 through a bed of sand and a pump.
feeds:
  feed: {fluid: water, temperature: 25 °C, pressure: 5 bar, flow: 0.5 kg/s}
units:
  bed: {type: packed-bed, in: feed, out: spent, diameter: 0.5 m, length: 3 m, particleDiameter: 0.5 mm, voidage: 0.4}
  machine: {type: pump, in: spent, out: product, outletPressure: 5 bar, efficiency: 75 %}
