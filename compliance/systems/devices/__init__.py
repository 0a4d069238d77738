"""Relief devices, their loads and the equipment that they protect: what relief, flare and vibration share."""
