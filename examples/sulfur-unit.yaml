# Values noted "paper" are those of Plant B in Martens and Mosher. All others are assumed, and describe no real plant.
format: 1
study:
  title: Sulfur unit, waste heat boiler
  description: >-
    A tube rupture computed from geometry. The steam pressure, tube size and pressure ratings are from Martens and
    Mosher's Plant B. Every other value is assumed.
  date: 2026-06-30
  atmosphere: 14.7 psia
  units: us

boilers:
  - tag: WHB-1
    steam_pressure: 600 psig
    tube_inner_diameter: 2.9 in
    steam_volume: 5 m3
    water_mass: 10 t
    steam_flow: 40000 lb/h
    check_valves: one
    check_valve_drop: 2 psi
    modified_check_valves: two-dissimilar
    modification_made: no
    event_frequency: 1e-3
    risk_criterion: 1e-5
    consequence: III
    economic_loss: 5000000 USD
    accept_nfpa69: yes
    ductile: yes
    jurisdiction_accepts: yes
    note: Steam pressure and tube from the paper; the rest assumed.

protection_layers:
  - {boiler: WHB-1, layer: Shell within the NFPA 69 limit, failure_probability: 1e-4, note: "The paper's estimate, Appendix A."}

boiler_equipment:
  - {tag: Reaction furnace, position: 1, mawp: 75 psig, hydrotest_pressure: 97.5 psig, design_pressure_drop: 0 psi, volume: 30 m3, event_temperature: 500 degF, note: Ratings from the paper; the rest assumed.,
     <<: &steel {boiler: WHB-1, design_stress: 19400 psi, test_stress: 20000 psi, event_stress: 19400 psi, tensile_strength: 70000 psi, system_design_on_report: yes}}
  - {tag: Boiler channel, position: 2, mawp: 75 psig, hydrotest_pressure: 97.5 psig, design_pressure_drop: 0.3 psi, design_temperature: 650 degF, volume: 8 m3, note: Ratings from the paper; the rest assumed.,
     <<: &gas {<<: *steel, design_flow: 62000 lb/h, design_molar_mass: 29}}
  - {<<: *gas, tag: First condenser, position: 3, mawp: 55 psig, hydrotest_pressure: 71.5 psig, design_pressure_drop: 0.9 psi, design_temperature: 450 degF, volume: 12 m3, note: Ratings from the paper; the rest assumed.}
  - {<<: *gas, tag: Converters, position: 4, mawp: 55 psig, hydrotest_pressure: 71.5 psig, design_pressure_drop: 1.3 psi, design_temperature: 520 degF, volume: 35 m3, note: Assumed.}
  - {<<: *gas, tag: Last condenser, position: 5, mawp: 55 psig, hydrotest_pressure: 71.5 psig, design_pressure_drop: 0.8 psi, design_temperature: 300 degF, volume: 15 m3, note: Assumed. Its drop runs to the stack.}
