"""The surface of a vessel that its liquid wets."""

_HEAD_DEPTHS = {"ellipsoidal": 0.25, "hemispherical": 0.5, "flat": 0.0}  # in diameters


def wetted_area(diameter: float, length: float, is_horizontal: bool, heads: str, height: float) -> float:
    """Up to this height above its lowest point. `length` is between tangents; a sphere has none.

    >>> round(wetted_area(2.0, 0.0, False, "hemispherical", 1.0), 4)
    6.2832
    """
    from fluids.geometry import TANK  # slow to import

    depth = _HEAD_DEPTHS[heads] * diameter
    shape = "ellipsoidal" if depth else None
    tank = TANK(D=diameter, L=length, horizontal=is_horizontal, sideA=shape, sideB=shape, sideA_a=depth, sideB_a=depth)
    return float(tank.SA_from_h(min(height, tank.h_max))) if height > 0 else 0.0
