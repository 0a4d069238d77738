# An owner's risk matrix in place of the WRC 498 example. It is invented, and is no real company's.
# Only this differs: a serious or major consequence (III or II) is Low in category F alone.
#   compliance audit STUDY --rules examples/packs/owner-risk-matrix.yaml
format: 1
pack: owner
title: An owner's risk matrix

tables:
  # whb.probability_category and whb.economic_category are replaced in the same way.
  whb.risk_matrix:
    source: Invented example
    rows:
      A: {VI: Low, V: Moderate, IV: Moderate, III: High, II: High, I: High}
      B: {VI: Low, V: Low, IV: Moderate, III: Moderate, II: High, I: High}
      C: {VI: Low, V: Low, IV: Low, III: Moderate, II: Moderate, I: High}
      D: {VI: Low, V: Low, IV: Low, III: Moderate, II: Moderate, I: Moderate}
      E: {VI: Low, V: Low, IV: Low, III: Moderate, II: Moderate, I: Moderate}
      F: {VI: Low, V: Low, IV: Low, III: Low, II: Low, I: Low}
