import math

import numpy as np
import pytest
import seuif97

from compliance.physics.steam import SteamError, break_flux, saturation
from tests.support import INCH, PSI

DRUM, AIR = 614.7 * PSI, 14.7 * PSI
AREA = 2 * math.pi / 4 * (2.9 * INCH) ** 2


@pytest.mark.parametrize(("pressure", "temperature"), [(1e5, 372.755919), (1e6, 453.035632), (1e7, 584.149488)])
def test_saturation_temperatures_of_if97_table_36(pressure, temperature):
    assert saturation(pressure).temperature == pytest.approx(temperature, abs=1e-5)


@pytest.mark.parametrize("pressure", [2e5, 4e6, 16e6, 20e6])
def test_the_two_phases_obey_clapeyron(pressure):
    state = saturation(pressure)
    slope = 2e-3 * pressure / (saturation(1.001 * pressure).temperature - saturation(0.999 * pressure).temperature)
    latent = state.steam.enthalpy - state.water.enthalpy
    assert latent == pytest.approx(state.temperature * (state.steam.volume - state.water.volume) * slope, rel=3e-3)
    assert latent == pytest.approx(state.temperature * (state.steam.entropy - state.water.entropy), rel=1e-3)


@pytest.mark.parametrize("pressure", [0, 500, 22e6, 30e6, math.nan])
def test_no_answer_off_the_saturation_line(pressure):
    with pytest.raises(SteamError, match="21 MPa"):
        saturation(pressure)


def test_steam_flow_is_near_napiers():
    napier = 614.7 * AREA / INCH**2 / 70 * 0.45359237
    assert AREA * break_flux(saturation(DRUM), 1, AIR) == pytest.approx(napier, rel=0.04)


@pytest.mark.parametrize("quality", [0, 0.5, 1])
@pytest.mark.parametrize(("pressure", "back"), [(2e5, AIR), (DRUM, AIR), (DRUM, 0.93 * DRUM), (15e6, AIR)])
def test_flux_is_the_largest_on_the_isentrope(pressure, back, quality):
    enthalpy, entropy = (seuif97.px(pressure / 1e6, quality, index) for index in (4, 5))
    scanned = max(
        math.sqrt(2e3 * (enthalpy - seuif97.ps(p, entropy, 4))) / seuif97.ps(p, entropy, 3)
        for p in np.linspace(back, 0.998 * pressure, 300) / 1e6
    )
    assert break_flux(saturation(pressure), quality, back) == pytest.approx(scanned, rel=2e-3)


def test_nothing_flows_against_a_higher_pressure():
    assert break_flux(saturation(1e6), 1, 1.1e6) == 0
