# A real gas through one bed and one blower: the work that the floor does.
feeds:
  feed: {fluid: nitrogen, temperature: 25 °C, pressure: 5 bar, flow: 0.5 kg/s}
units:
  bed: {type: packed-bed, in: feed, out: spent, diameter: 0.5 m, length: 3 m, particleDiameter: 3 mm, voidage: 0.4}
  machine: {type: blower, in: spent, out: product, outletPressure: 5 bar, efficiency: 75 %}
