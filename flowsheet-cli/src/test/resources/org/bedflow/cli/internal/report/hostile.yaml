name: '</title><script>window.ran = 1</script> & "Süd"'
description: "<img src=missing.png onerror='window.ran = 2'> \u202eoverride &amp; ]]>"
feeds:
  '</text></svg><script>ran = 3</script>':
    {fluid: air, temperature: 20 °C, pressure: 1 atm, flow: 0.1 kg/s}
units:
  '"><svg onload="window.ran = 4">':
    type: blower
    in: '</text></svg><script>ran = 3</script>'
    out: WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
    pressureRise: 0.2 bar
    efficiency: 70 %
  '<b>bed</b>':
    type: packed-bed
    in: WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
    out: '乾燥空気 <!-- </style>'
    diameter: 0.4 m
    length: 1 m
    particleDiameter: 2 mm
    particleDensity: 2500 kg/m3
    voidage: 0.4
    flowDirection: up
