import math

import numpy as np
import pytest
from fluids.friction import Colebrook

from compliance.physics.flare_network import Gas, mix
from compliance.physics.pipe_flow import darcy_friction, isothermal_pressure_ratio, isothermal_sound_speed
from compliance.physics.pipe_sizes import standard_sizes
from compliance.physics.tree import PipeTree
from tests.support import FOOT, INCH, kelvin


@pytest.mark.parametrize("reynolds", [2100, 1e4, 1e6, 1e9])
@pytest.mark.parametrize("roughness", [0, 1e-5, 1e-3, 0.05])
def test_friction_agrees_with_fluids(reynolds, roughness):
    assert darcy_friction(reynolds, roughness) == pytest.approx(Colebrook(reynolds, roughness, tol=1e-13), rel=1e-8)


def test_laminar_friction():
    assert darcy_friction(1000.0, 1e-3) == pytest.approx(0.064)


def test_kaflo_example_1():
    assert darcy_friction(1.44581e6, 0.00015 * 12 / 6.065) == pytest.approx(0.015421, rel=2e-3)
    assert isothermal_sound_speed(kelvin(320), 18) / FOOT == pytest.approx(1465.6, rel=2e-3)
    assert isothermal_pressure_ratio(0.5964, 0.015421 * 74.5564 * 12 / 6.065) == pytest.approx(21.1369 / 14.7, rel=1e-3)


@pytest.mark.parametrize("mach", [1e-3, 0.3, 0.999, 1.0])
@pytest.mark.parametrize("ratio", [1.0, 1.0001, 1.5, 40.0])
def test_pressure_ratio_inverts_the_flow_equation(mach, ratio):
    resistance = (ratio**2 - 1) / mach**2 - 2 * math.log(ratio)
    assert isothermal_pressure_ratio(mach, resistance) == pytest.approx(ratio, rel=1e-7)


def test_a_gap_gives_a_gap():
    assert np.isnan(darcy_friction(np.nan, 1e-4))
    assert np.isnan(darcy_friction(1e6, np.nan))
    assert np.isnan(isothermal_pressure_ratio(np.array([np.nan, 0.5]), np.array([1.0, np.nan]))).all()


def test_mixing_gives_kaflo_section_bd():
    loads = Gas(*np.array([[60e3, 120e3], [340, 180], [55, 80], [0.013, 0.011], [0.9, 1.0]]))
    gas = mix(PipeTree.of([-1, 0, 0]), 1, np.array([1, 2]), np.array([0, 0]), loads)
    assert gas.flow[0, 0] == 180e3
    assert gas.temperature[0, 0] == pytest.approx(233.3, abs=0.05)
    assert gas.molar_mass[0, 0] == pytest.approx(69.5, abs=0.05)
    assert gas.viscosity[0, 0] == pytest.approx(0.0118, abs=5e-5)
    assert gas.z[0, 0] == pytest.approx((0.9 * 60 / 55 + 120 / 80) / (60 / 55 + 120 / 80))  # the paper's Z are all 1


@pytest.mark.parametrize(("nps", "schedule", "bore"), [(6, "40", 6.065), (10, "40", 10.02), (18, "20", 17.376)])
def test_bores_are_those_of_kaflo(nps, schedule, bore):
    assert standard_sizes()[nps, schedule].inner_diameter / INCH == pytest.approx(bore, rel=1e-3)
