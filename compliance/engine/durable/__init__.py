"""The second engine: durable-rules makes the comparisons and walks the paths. Arithmetic and look-ups are shared."""
