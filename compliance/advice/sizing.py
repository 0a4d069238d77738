"""The KAFLO procedure: standard pipes that pass in every scenario, and of which none can go down a size."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from compliance.advice.editing import Edit, edited
from compliance.advice.pipe_specs import Spec, every_size, heavier, respecified, spec_like
from compliance.advice.trial import Trial, network_tables
from compliance.facts import known
from compliance.loading import Job
from compliance.physics.pipe_flow import isothermal_sound_speed
from compliance.problems import Place, quoted, refusal, suggestion
from compliance.result import Finding, severity
from compliance.study.model import Study
from compliance.systems.flare.hydraulics import hydraulics
from compliance.verdict import Verdict

MOST_RERUNS = 4_000
MOST_CHECKS = 20_000_000
_OF_OLD_PIPES = (
    *("back_pressure", "built_up_back_pressure", "superimposed_back_pressure", "inlet_pressure", "exit_pressure"),
    *("exit_mach", "sound_power", "exit_sound_power", "diameter_to_wall", "likelihood_of_failure"),
)
Design = dict[int, Spec]  # by row of pipes


@dataclass(frozen=True)
class Sizing:
    study: Study
    changes: list[str]
    obstacles: list[Finding]  # that no sizes remove
    still_open: int  # other findings
    notes: list[str]


def size_pipes(job: Job, held: Iterable[str] = (), sizes: Sequence[float] = ()) -> Sizing:
    pipes, place = job.study["pipes"], Place(job.study.written.entry)
    if not len(pipes) or "flare" not in job.scope:
        raise refusal(place, "there is nothing to size.", "Describe the piping in pipes, and keep flare in the scope.")
    for tag in (tag for tag in held if tag not in pipes.row_of):
        raise refusal(Place("--hold"), f"there is no pipe {quoted(tag)}.", suggestion(tag, pipes.row_of))
    for nps in (nps for nps in sizes if nps not in every_size()):
        raise refusal(Place("--sizes"), f"NPS {nps:g} is not a standard size.", "List sizes like 4,6,8,10.")
    stale = _stale_results(job.study)
    sizer = _Sizer(job, edited(job.study, stale), set(held), sorted(set(sizes)) or every_size())
    design, trial = sizer.smallest(*sizer.first_design())
    obstacles = sorted((each for each in trial.open.values() if sizer.is_obstacle(each)), key=severity)
    notes = ["Supplied pressures and pipe sound levels were left out, since they belong to the old sizes."] * bool(
        stale
    )
    notes += [
        f"The search stopped after {sizer.reruns:,} reruns, so some pipes may be larger than need be."
    ] * sizer.is_spent
    changes = [
        f"{pipes['tag'][row]}: {_described(pipes.rows[row].cells)} -> {spec}" for row, spec in sorted(design.items())
    ]
    return Sizing(trial.space.study, changes, obstacles, len(trial.open) - len(obstacles), notes)


def _described(cells: Mapping[str, str]) -> str:
    if cells.get("nps"):
        return f"NPS {cells['nps']}" + f" schedule {cells.get('schedule')}" * bool(cells.get("schedule"))
    return f"bore {cells['inner_diameter']}" if cells.get("inner_diameter") else "no size"


def _stale_results(study: Study) -> list[Edit]:
    """Any sizes would pass against a pressure that does not follow them."""
    results, devices, edits = study["results"], study["devices"], []
    for row, subject in enumerate(results["subject"]):
        is_device = subject in devices.row_of
        if is_device and devices["node"][devices.row_of[subject]] is None:
            continue
        stale = [
            name for name in _OF_OLD_PIPES if known(results[name])[row] and not (is_device and name == "sound_power")
        ]
        edits += [Edit("results", row, dict.fromkeys(stale))] * bool(stale)
    return edits


class _Sizer:
    def __init__(self, job: Job, study: Study, held: set[str], sizes: list[float]) -> None:
        self.job, self.study, self.sizes = job, study, sizes
        self.reruns = self.checks = 0
        self.space = self._run(study).space
        self.pipes, gas = self.space.frame("pipes"), self.space.once(hydraulics).flow.gas
        self.piping_rules = {
            rule.chart.id for rule in job.rules if {rule.pack, *rule.entry.also_with} & {"flare", "aiv"}
        }
        with np.errstate(invalid="ignore"):
            thrust = gas.flow * isothermal_sound_speed(gas.temperature, gas.molar_mass, gas.z)
        self.thrust = np.fmax.reduce(thrust, axis=1)  # area times the pressure at which it would choke
        is_free = (self.thrust > 0) & (self.pipes["fixed_size"] != 1) & ~np.isin(self.pipes.subjects, list(held))
        self.free = np.flatnonzero(is_free).tolist()

    @property
    def is_spent(self) -> bool:
        return self.reruns >= MOST_RERUNS or self.checks >= MOST_CHECKS

    def is_obstacle(self, finding: Finding) -> bool:
        return finding.rule in self.piping_rules and finding.verdict is not Verdict.REVIEW

    def _run(self, study: Study) -> Trial:
        trial = Trial(self.job, study, network_tables(study), waives=False)
        self.reruns, self.checks = self.reruns + 1, self.checks + trial.size
        return trial

    def _spec(self, row: int, nps: float) -> Spec:
        return spec_like(nps, self.pipes["schedule"][row], self.pipes["wall"][row])

    def _settled(self, design: Design, most_open: Trial | None = None) -> tuple[Design, Trial]:
        """With heavier schedules wherever vibration calls for them and one is made."""
        row_of, design = self.study["pipes"].row_of, dict(design)
        while True:
            trial = self._run(edited(self.study, [respecified(self.space, row, spec) for row, spec in design.items()]))
            open_now = trial.worse_than(most_open) if most_open else list(trial.open.values())
            shaking = {
                row_of.get(f.subject)
                for f in open_now
                if f.rule.startswith("aiv.") and f.margin is not None and f.margin <= 0
            }
            steps = {row: heavier(spec.nps, spec.size.wall)[:1] for row, spec in design.items() if row in shaking}
            # A thicker wall only adds to a pressure or a velocity that is already too high.
            is_hopeless = most_open and any(each.rule.startswith("flare.") for each in open_now)
            if is_hopeless or not any(steps.values()):
                return design, trial
            design |= {row: step[0] for row, step in steps.items() if step}

    def first_design(self) -> tuple[Design, Trial]:
        """Every pipe at one share of its choking flow, slower and slower until nothing more is gained."""
        tried: list[tuple[tuple[int, ...], Design, Trial]] = []
        for choke_pressure in 1e5 * 0.6 ** np.arange(-2, 16):
            bores = np.sqrt(4 / math.pi * self.thrust / choke_pressure)
            design = {row: self._first_with(row, bores[row]) for row in self.free}
            design, trial = self._settled(design)
            sized = [each for each in trial.open.values() if each.rule in self.piping_rules]
            counts = [
                sum(each.verdict is verdict for each in each_list)
                for each_list in (sized, trial.open.values())
                for verdict in Verdict
                if verdict.is_open
            ]
            if not tried or tuple(counts) < tried[0][0]:
                tried = [(tuple(counts), design, trial)]
            if not trial.open or all(spec.nps == self.sizes[-1] for spec in design.values()):
                break
        return tried[0][1:]

    def _first_with(self, row: int, bore: float) -> Spec:
        specs = (self._spec(row, nps) for nps in self.sizes)
        return next((spec for spec in specs if spec.size.inner_diameter >= bore), self._spec(row, self.sizes[-1]))

    def smallest(self, design: Design, trial: Trial) -> tuple[Design, Trial]:
        """Round after round, each pipe tries a size less, the most steel first, until a whole round changes nothing."""
        length, before = np.nan_to_num(self.pipes["length"]), None
        while design != before and not any(map(self.is_obstacle, trial.open.values())):
            before = design
            order = sorted(design, key=lambda row: (-length[row] * before[row].nps, self.pipes.subjects[row]))
            design, trial = self._reduced([row for row in order if design[row].nps > self.sizes[0]], design, trial)
        for row, spec in design.items():  # a wall that an earlier, louder design needed may now be spared
            if spec != (light := self._spec(row, spec.nps)) and not self.is_spent:
                design, trial = self._tried(design | {row: light}, design, trial)
        return (design, trial) if design == before or before is None else self.smallest(design, trial)

    def _tried(self, candidate: Design, design: Design, trial: Trial) -> tuple[Design, Trial]:
        settled, outcome = self._settled(candidate, trial)
        return (design, trial) if outcome.worse_than(trial) else (settled, outcome)

    def _reduced(self, rows: list[int], design: Design, trial: Trial) -> tuple[Design, Trial]:
        """All of these at once if that passes; otherwise each half in turn."""
        if not rows or self.is_spent:
            return design, trial
        smaller = {row: self._spec(row, self.sizes[self.sizes.index(design[row].nps) - 1]) for row in rows}
        found = self._tried(design | smaller, design, trial)
        if found[0] is not design or len(rows) == 1:
            return found
        return self._reduced(rows[len(rows) // 2 :], *self._reduced(rows[: len(rows) // 2], design, trial))
