"""Rows flow through a rule's questions and part at each answer. The rows that take one path are a route."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from compliance.engine.columns import Columns
from compliance.engine.expression import Node
from compliance.engine.rule import Measure, Rule
from compliance.facts import Floats, Frame, Rows, scalar
from compliance.result import Finding, Operand, Outcome, Step, Turns
from compliance.units import NUMBER, Kind
from compliance.verdict import Verdict

Guards = tuple[tuple[Node, float], ...]  # the if/else conditions under which an operand takes part
_MISSING = Outcome(Verdict.INCOMPLETE)
_ENTRY = re.compile(r"Enter (\w+)( for .+ in \w+\.)")
_SENTENCE_END = re.compile(r"(?<=[a-z]\.) (?=Enter |Or supply )")


def evaluate(rule: Rule, frame: Frame) -> list["Route"]:
    columns = Columns(frame)
    questions = rule.chart.questions
    routes = []
    waiting: list[tuple[str, Turns, Rows]] = [(next(iter(questions)), (), np.arange(len(frame)))]
    while waiting:
        step, turns, rows = waiting.pop()
        answers = columns[rule.tests[step]][rows]
        question = questions[step]
        for answer, taken, branch in (
            (True, answers == 1, question.then),
            (False, answers == 0, question.otherwise),
            (None, np.isnan(answers), _MISSING),
        ):
            if not taken.any():
                continue
            if isinstance(branch, str):
                waiting.append((branch, (*turns, (step, answer)), rows[taken]))
            else:
                routes.append(Route(rule, columns, (*turns, (step, answer)), branch, rows[taken]))
    return routes


def _named_parts(node: Node, guards: Guards, found: dict[Node, list[Guards]]) -> None:
    if node.op in ("fact", "parameter", "let", "lookup"):
        if node in found and (() in found[node] or guards in found[node]):
            return
        found.setdefault(node, []).append(guards)
    # A name for a look-up stands for it, so that its value is not shown twice.
    inner = node.arguments[0] if node.op == "let" and node.arguments[0].op == "lookup" else node
    for index, argument in enumerate(inner.arguments):
        guard = ((inner.arguments[0], float(index == 1)),) if inner.op == "if" and index else ()
        _named_parts(argument, guards + guard, found)


def _joined(mends: Iterable[str]) -> str:
    """
    >>> _joined(["Enter a for V-1 in vessels.", "Enter b for V-1 in vessels. Enter a for V-1 in vessels."])
    'Enter a, b for V-1 in vessels.'
    """
    names_by_place: dict[str, dict[str, None]] = {}
    for sentence in (sentence for mend in mends for sentence in _SENTENCE_END.split(mend) if sentence):
        entry = _ENTRY.fullmatch(sentence)
        names_by_place.setdefault(entry[2] if entry else sentence, {}).update({entry[1]: None} if entry else {})
    return " ".join(f"Enter {', '.join(names)}{rest}" if names else rest for rest, names in names_by_place.items())


@dataclass(frozen=True, eq=False)
class Route:
    rule: Rule
    columns: Columns
    turns: Turns
    outcome: Outcome
    rows: Rows

    @cached_property
    def measure(self) -> Measure | None:
        """The outcome's own, or else the last comparison on the path."""
        last, answer = self.turns[-1]
        measures = self.rule.measures
        if answer is None:
            return measures.get(last)
        keys: list[str | tuple[str, bool]] = [(last, answer), *(step for step, _ in reversed(self.turns))]
        return next((measures[key] for key in keys if key in measures), None)

    @cached_property
    def kind(self) -> Kind:
        sides = [side for side in (self.measure.value, self.measure.limit) if side] if self.measure else []
        return next((side.kind for side in sides if side.op != "constant"), NUMBER)

    @property
    def limit_is_minimum(self) -> bool:
        return bool(self.measure and self.measure.limit_is_minimum)

    @property
    def source(self) -> str:
        return self.outcome.source or self.rule.chart.questions[self.turns[-1][0]].source

    def _side(self, node: Node | None) -> Floats:
        return self.columns[node][self.rows] if node else np.full(len(self.rows), np.nan)

    def limits(self) -> Floats:
        return self._side(self.measure.limit if self.measure else None)

    def findings(self) -> Iterator[Finding]:
        frame, outcome, rule, source = self.columns.frame, self.outcome, self.rule.chart.id, self.source
        values = self._side(self.measure.value if self.measure else None)
        numbers = (np.where(np.isfinite(side), side, np.array(None)).tolist() for side in (values, self.limits()))
        stopped, varies = self.turns[-1][1] is None, bool(self.rule.words or self._conditions)
        for row, subject, scenario, value, limit in zip(
            self.rows.tolist(), frame.subjects[self.rows], frame.scenarios[self.rows], *numbers, strict=True
        ):
            reason, action = (
                self.gaps(row) if stopped else self._worded(row) if varies else (outcome.reason, outcome.action)
            )
            yield Finding(rule, subject, scenario, outcome.verdict, value, limit, reason, action, source, self, row)

    @cached_property
    def _conditions(self) -> tuple[Node, ...]:
        """The named parts of an `and` whose no leaves a finding open."""
        step, answer = self.turns[-1]
        test = self.rule.tests[step]
        is_named = test.op == "and" and all(part.name for part in test.arguments)
        return test.arguments if is_named and answer is False and self.outcome.verdict.is_open else ()

    def _worded(self, row: int) -> tuple[str, str]:
        reason, action = self.outcome.reason, self.outcome.action
        for mark, node in self.rule.words.items():
            word = self.columns[node][row] or "not known"
            reason, action = reason.replace(mark, word), action.replace(mark, word)
        if unmet := [part.name for part in self._conditions if self.columns[part][row] == 0]:
            reason = f"{reason} Not met: {', '.join(unmet)}.".lstrip()
        return reason, action

    def gaps(self, row: int) -> tuple[str, str]:
        """What is missing at the last step, and what to supply."""
        names, mends = {}, {}
        for node in self.columns.gaps(self.rule.tests[self.turns[-1][0]], row, set()):
            if node.op == "fact":
                name, mend = node.name, self.columns.fact(node.name).provenance(row)[1]
            elif node.op == "lookup":
                name, mend = node.name, f"Check the input, or extend the rule's table or curve to cover {node.name}."
            else:
                name, mend = "a step's arithmetic", "Check the inputs for a zero that is divided by."
            names[name] = mends[mend] = True
        if not names:
            return self.outcome.reason, self.outcome.action
        return f"No value for {', '.join(names)}.", _joined(mends)

    @cached_property
    def _operands(self) -> list[dict[Node, list[Guards]]]:
        each_step: list[dict[Node, list[Guards]]] = [{} for _ in self.turns]
        for (step, _), found in zip(self.turns, each_step, strict=True):
            _named_parts(self.rule.tests[step], (), found)
        return each_step

    def steps(self, row: int) -> tuple[Step, ...]:
        steps = []
        for (name, answer), parts in zip(self.turns, self._operands, strict=True):
            operands = tuple(
                self._operand(node, row)
                for node, guards in parts.items()
                if not guards[0] or any(all(self.columns[test][row] == way for test, way in each) for each in guards)
            )
            question = self.rule.chart.questions[name]
            steps.append(Step(name, question.text, question.expression, answer, operands, question.source))
        return tuple(steps)

    def _operand(self, node: Node, row: int) -> Operand:
        value = scalar(self.columns[node][row], node.kind)
        if node.op == "fact":
            return Operand(node.name, value, *self.columns.fact(node.name).provenance(row), node.kind)
        if node.op != "let":
            return Operand(node.name, value, "rule", node.value.source, node.kind)
        if (body := node.arguments[0]).op == "lookup":
            return Operand(node.name, value, "rule", f"{node.value}: {body.value.source}", node.kind)
        return Operand(node.name, value, "derived", node.value, node.kind)

    def assumptions(self) -> Iterator[tuple[str, Rows]]:
        """The defaults on this path, and the absent inputs that a pass went on without."""
        for step, _ in self.turns:
            for node in self.rule.tests[step].walk():
                if node.op == "fact" and (fact := self.columns.fact(node.name)).assumed is not None:
                    yield fact.assumption, self.rows[fact.assumed[self.rows]]
                if node.op == "given" and self.outcome.verdict is Verdict.PASS:
                    name = node.arguments[0].name or "a value"
                    text = f"{self.rule.chart.id} went on without {name}, which was not given."
                    yield text, self.rows[self.columns[node][self.rows] == 0]
