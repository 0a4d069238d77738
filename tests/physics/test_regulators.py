import math

import numpy as np
import pytest
from fluids.control_valve import size_control_valve_g
from fluids.fittings import Kv_to_Cv
from scipy.optimize import brentq

from compliance.physics.regulators import (
    Coefficients,
    FuelGas,
    cv_flow,
    orifice_constant_flow,
    series_flow,
    universal_flow,
)
from tests.support import PSI, kelvin

SCFH = 0.028328 / 3600
GAS = FuelGas(*(np.array([value]) for value in (0.6, kelvin(60), 1.3, 1.0)))


def valve(**ratings):
    return Coefficients(*(np.array([ratings.get(name, np.nan)]) for name in ("c", "cg", "c1", "cv", "xt")))


def through(stages, inlet, outlet):
    return series_flow(stages, np.array([inlet * PSI]), np.array([outlet * PSI]), GAS)[0] / SCFH


def universal(cg, c1, inlet, outlet, rankine=519.67):
    degrees = min(90, 3417 / c1 * math.sqrt(1 - outlet / inlet))
    return math.sqrt(520 / (0.6 * rankine)) * cg * inlet * math.sin(math.radians(degrees))


@pytest.mark.parametrize(("outlet", "flow"), [(17.4, 3152), (29.4, 110 * 21 / 0.6**0.5), (44.4, 0), (50, 0)])
def test_bennett_critical_and_sub_critical_flow(outlet, flow):
    assert orifice_constant_flow(110, 44.4 * PSI, outlet * PSI, 0.6) / SCFH == pytest.approx(flow, rel=3e-4)


@pytest.mark.parametrize("outlet", [15, 60, 95])
def test_universal_equation(outlet):
    flow = universal_flow(680, 35, 100 * PSI, outlet * PSI, 0.6, kelvin(20)) / SCFH
    assert flow == pytest.approx(universal(680, 35, 100, outlet, 479.67), rel=1e-4)


@pytest.mark.parametrize("outlet", [20, 150, 300, 400])
@pytest.mark.parametrize("xt", [0.3, 0.7])
def test_fluids_sizes_the_same_cv_from_our_flow(outlet, xt):
    gas = FuelGas(*(np.array([value]) for value in (0.65, 280.0, 1.27, 0.93)))
    flow = cv_flow(12, xt, 415 * PSI, outlet * PSI, gas)[0] * 273.15 / 288.15  # fluids measures gas at 0 degC
    kv = size_control_valve_g(280, 0.65 * 28.9647, 1.1e-5, 1.27, 0.93, 415 * PSI, outlet * PSI, flow, xT=xt)
    assert Kv_to_Cv(kv) == pytest.approx(12, rel=0.005)  # the standard rounds its constants to three figures


@pytest.mark.parametrize(("first", "second", "outlet"), [(680, 680, 80), (300, 900, 20), (900, 300, 350)])
def test_two_in_series_pass_the_same_flow(first, second, outlet):
    between = brentq(lambda p: universal(first, 35, 414, p) - universal(second, 30, p, outlet), outlet, 414)
    flow = through([valve(cg=first, c1=35), valve(cg=second, c1=30)], 414, outlet)
    assert flow == pytest.approx(universal(first, 35, 414, between), rel=1e-4)


def test_three_in_series_at_a_small_drop_add_like_resistances():
    assert through([valve(c=100)] * 3, 100.1, 100) == pytest.approx(100 * math.sqrt(100 * 0.1 / 3 / 0.6), rel=1e-3)


def test_a_valve_with_two_ratings_takes_the_larger():
    assert through([valve(c=110, cg=680, c1=35)], 100, 15) == pytest.approx(universal(680, 35, 100, 15), rel=1e-4)


@pytest.mark.parametrize("ratings", [{}, {"cg": 680}, {"xt": 0.7}, {"c": 110, "cv": 12}])
def test_half_a_rating_gives_no_flow_wherever_it_stands(ratings):
    for stages in ([valve(**ratings)], [valve(**ratings), valve(c=110)], [valve(c=110), valve(**ratings)]):
        assert math.isnan(through(stages, 100, 15))
