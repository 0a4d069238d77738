"""Rule files into decision graphs, and facts through them into findings. Knows no engineering."""
