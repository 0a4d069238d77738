"""The Energy Institute's likelihood of failure at a pipe's smallest welded branch."""

import numpy as np

from compliance.facts import Frame, known
from compliance.physics.acoustics import likelihood_factor
from compliance.result import TOLERANCE
from compliance.systems.workspace import Workspace, gaps_in


def put_likelihood(space: Workspace, cases: Frame) -> None:
    rules, level, branch = space.rules, cases["peak_sound_power"], cases["branch_outer_diameter"]
    likelihood = np.full(len(cases), np.nan)
    if (has_branch := known(branch)).any():
        is_quiet, floor = level < rules.number("aiv.threshold") * (1 - TOLERANCE), rules.number("aiv.likelihood_floor")
        fitting, duplex = (space.use(cases, name, has_branch & ~is_quiet) == 1 for name in ("branch_fitting", "duplex"))
        ratio = np.maximum(cases["outer_diameter"] / branch, 1)  # a pipe that was sized down takes its branch with it
        factor = likelihood_factor(level, cases["diameter_to_wall"], ratio, fitting, duplex)
        likelihood[has_branch] = np.where(is_quiet | (factor < rules.number("aiv.likelihood_cut")), floor, factor)[
            has_branch
        ]
        space.assume(
            "A pipe's smallest branch stands where its sound is loudest.", cases.subjects[np.isfinite(likelihood)]
        )
    gap = gaps_in(cases, "peak_sound_power", "diameter_to_wall", "outer_diameter")
    space.put(cases, "likelihood_of_failure", likelihood, "Energy Institute, module T2.7", gap)
