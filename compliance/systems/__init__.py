"""The audited systems: each one's tables, and the facts that it derives from them."""
