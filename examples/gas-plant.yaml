# An invented plant. The sizes and loads are plausible, but describe no real site.
format: 1
study:
  title: Gas plant, Unit 100
  description: >-
    An invented gas plant, to show the report. Seven relief valves protect its vessels, and discharge with a blowdown
    valve through two sub-headers to the flare knock-out drum.
  date: 2026-06-30
  atmosphere: 14.7 psia
  units: us

equipment:
  - {tag: V-101 inlet separator, mawp: 720 psig, operating_pressure: 620 psig}
  - {tag: V-102 flash drum, mawp: 275 psig, operating_pressure: 220 psig, shape: horizontal, diameter: 6 ft, length: 20 ft, liquid_level: 3.5 ft, elevation: 5 ft, drainage: yes}
  - {tag: E-103 aftercooler, mawp: 1100 psig, operating_pressure: 950 psig}
  - {tag: V-103 scrubber, mawp: 1150 psig, operating_pressure: 945 psig}
  - {tag: C-201 depropaniser, mawp: 250 psig, operating_pressure: 215 psig}
  - {tag: C-202 debutaniser, mawp: 150 psig, operating_pressure: 110 psig}
  - {tag: V-203 reflux drum, mawp: 250 psig, operating_pressure: 210 psig, wetted_area: 330 ft2, drainage: yes}
  - {tag: V-204 fuel gas drum, mawp: 125 psig, operating_pressure: 75 psig}
  - {tag: F-205 product filter, mawp: 285 psig, operating_pressure: 240 psig}
  - {tag: P-206 reflux pump, mawp: 600 psig, operating_pressure: 290 psig, system_design_basis: Shut-in head calculation 100-C-17}

devices:
  - {tag: PSV-101, type: bellows, set_pressure: 720 psig, node: n101, protects: V-101 inlet separator, orifice: M, inlet_length: 4 ft, inlet_nps: 6, inlet_schedule: 80}
  - {tag: PSV-102, type: conventional, set_pressure: 275 psig, node: n102, protects: V-102 flash drum, orifice: H, inlet_length: 3 ft, inlet_nps: 2, inlet_schedule: 80}
  - {tag: PSV-103, type: pilot, set_pressure: 1100 psig, node: n103, max_back_pressure: 300 psig, protects: [E-103 aftercooler, V-103 scrubber], orifice: K, inlet_length: 5 ft, inlet_nps: 4, inlet_schedule: 80}
  - {tag: BDV-104, type: control-valve, node: n104, frequent_use: no, max_back_pressure: 250 psig}
  - {tag: PSV-201, type: bellows, set_pressure: 250 psig, node: n201, protects: C-201 depropaniser, orifice: P, inlet_length: 6 ft, inlet_nps: 6, inlet_schedule: 40}
  - {tag: PSV-202, type: conventional, set_pressure: 150 psig, node: n202, protects: C-202 debutaniser, orifice: N, inlet_length: 3 ft, inlet_nps: 6, inlet_schedule: 40}
  - {tag: PSV-203, type: conventional, set_pressure: 250 psig, node: n203, protects: V-203 reflux drum, orifice: H, inlet_length: 2 ft, inlet_nps: 3, inlet_schedule: 40}
  - {tag: PSV-204, type: conventional, set_pressure: 125 psig, node: n204, protects: V-204 fuel gas drum, orifice: G, inlet_length: 2 ft, inlet_nps: 2, inlet_schedule: 80}

loads:
  - {device: PSV-101, scenario: blocked outlet, flow: 150000 lb/h, temperature: 100 degF, molar_mass: 19.5, viscosity: 0.012 cP, z: 0.9, k: 1.27}
  - {device: PSV-103, scenario: compressor trip, flow: 90000 lb/h, temperature: 240 degF, molar_mass: 18.6, viscosity: 0.014 cP, z: 0.94, k: 1.28}
  - {device: BDV-104, scenario: compressor trip, flow: 40000 lb/h, temperature: 110 degF, molar_mass: 18.6, viscosity: 0.012 cP, z: 0.9, k: 1.28, relieving_pressure: 900 psig}
  - {device: PSV-201, scenario: power failure, flow: 110000 lb/h, temperature: 160 degF, molar_mass: 46, viscosity: 0.009 cP, z: 0.78, k: 1.13}
  - {device: PSV-202, scenario: power failure, flow: 60000 lb/h, temperature: 190 degF, molar_mass: 58, viscosity: 0.009 cP, z: 0.82, k: 1.1}
  - {device: PSV-102, scenario: fire, latent_heat: 115 Btu/lb, temperature: 310 degF, molar_mass: 52, viscosity: 0.011 cP, z: 0.8, k: 1.1, fire: yes}
  - {device: PSV-203, scenario: fire, latent_heat: 105 Btu/lb, temperature: 150 degF, molar_mass: 44, viscosity: 0.009 cP, z: 0.74, k: 1.13, fire: yes}

pipes:
  - {tag: TP-101, from: n101, to: a1, length: 25 ft, nps: 10, schedule: 10S, equivalent_length: 40 ft}
  - {tag: TP-102, from: n102, to: a1, length: 30 ft, nps: 4, schedule: 40, equivalent_length: 20 ft}
  - {tag: TP-103, from: n103, to: a2, length: 40 ft, nps: 8, schedule: 40, equivalent_length: 35 ft}
  - {tag: TP-104, from: n104, to: a2, length: 35 ft, nps: 6, schedule: 40, equivalent_length: 25 ft}
  - {tag: SH-100A, from: a1, to: a2, length: 120 ft, nps: 12, schedule: STD}
  - {tag: SH-100B, from: a2, to: h1, length: 180 ft, nps: 14, schedule: STD, equivalent_length: 60 ft}
  - {tag: TP-201, from: n201, to: b1, length: 60 ft, nps: 8, schedule: 40, equivalent_length: 45 ft}
  - {tag: TP-202, from: n202, to: b1, length: 45 ft, nps: 6, schedule: 40, equivalent_length: 30 ft}
  - {tag: TP-203, from: n203, to: b1, length: 50 ft, nps: 6, schedule: 40, equivalent_length: 30 ft, pocketed: yes}
  - {tag: TP-204, from: n204, to: b1, length: 20 ft, nps: 3, schedule: 40, equivalent_length: 15 ft}
  - {tag: SH-200, from: b1, to: h1, length: 260 ft, nps: 12, schedule: STD, equivalent_length: 80 ft}
  - {tag: FH-1, from: h1, to: KO drum, length: 600 ft, nps: 18, schedule: STD, equivalent_length: 150 ft}

outlets:
  - {node: KO drum, pressure: 3 psig}
