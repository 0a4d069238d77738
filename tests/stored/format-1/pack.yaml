# A site's own pack: one shipped limit made stricter, and one new rule. The numbers are illustrations.
#   compliance rules test --rules examples/packs/house-rules.yaml
#   compliance audit STUDY --rules examples/packs/house-rules.yaml
format: 1
pack: house
title: House rules for relief piping

parameters:
  # A name with another pack's prefix replaces that pack's value.
  flare.mach_limit: {value: 0.5, source: Example house practice}
  smallest_bore: {value: 2 in, source: Example house practice}

rules:
  bore:
    title: Discharge lines are no smaller than the house minimum
    for: pipes
    authority: house practice
    source: Example house practice
    confirmation: read
    steps:
      wide_enough:
        ask: Is the bore at least {smallest_bore}?
        test: inner_diameter >= smallest_bore
        then: {verdict: pass}
        else:
          verdict: fail
          reason: A line this small can plug.
          action: Enlarge it to a bore of {smallest_bore} or more.
    examples:
      - {given: {inner_diameter: 50.8 mm}, expect: pass, limit: 2 in}
      - {given: {inner_diameter: 1.61 in}, expect: fail}
      - {given: {}, expect: incomplete}
