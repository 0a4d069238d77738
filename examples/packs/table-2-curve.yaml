# Replaces both vibration curves. Use it as the pattern for entering a curve that you own.
# These limits are about 2.2 dB higher, so less strict, than the shipped ones from Table 1 of the same paper.
#   compliance audit STUDY --rules examples/packs/table-2-curve.yaml
format: 1
pack: table_2
title: Vibration limits from Smith's Table 2

curves:
  aiv.lower_curve: &table_2
    source: Smith, Acoustically Induced Vibration Calculation Method, Table 2
    note: The table covers D/t 18.99 to 34. Outside that range a pipe that needs the curve is incomplete.
    # Holding the last point would allow a thin pipe the 171 dB of a thick one.
    beyond_ends: incomplete
    points:
      - [18.99, 177.73 dB]
      - [23.66, 175.58 dB]
      - [26.79, 174.23 dB]
      - [34, 171.37 dB]
  # The same points, so no band of doubt is left between the two curves.
  aiv.upper_curve: *table_2
