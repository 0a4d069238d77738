"""Rows flow through a rule's questions and part at each answer. The rows that take one path are a route."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from compliance.engine.columns import Columns
from compliance.engine.expression import Node
from compliance.engine.rule import Measure, Rule
from compliance.facts import Floats, Frame, Mask, Rows, scalar
from compliance.result import Finding, Operand, Outcome, Step, Turns
from compliance.units import NUMBER, Kind
from compliance.verdict import Verdict

Guards = tuple[tuple[Node, float, bool], ...]  # an operand takes part where each of these has, or has not, this value
_MISSING = Outcome(Verdict.INCOMPLETE)
_MOST_WAYS = 8  # to one operand. Beyond that it always shows, since the ways can grow without bound
_ENTRY = re.compile(r"Enter (\w+)( for .+ in \w+\.)")
_SENTENCE_END = re.compile(r"(?<=\.) (?=Enter |Add |Or supply )")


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
    if node.op in ("fact", "parameter", "let", "lookup", "given"):
        ways = found.setdefault(node, [])
        if () in ways or guards in ways:
            return
        guards = () if len(ways) >= _MOST_WAYS else guards
        ways.append(guards)
    # A name for a look-up stands for it, so that its value is not shown twice.
    inner = node.arguments[0] if node.op == "let" and node.arguments[0].op == "lookup" else node
    for index, argument in enumerate(inner.arguments):
        _named_parts(argument, guards + _guards(inner, index), found)


def _guards(node: Node, index: int) -> Guards:
    """A branch that is not taken has no say, nor has what follows the part that settles an `and` or an `or`."""
    if node.op == "if" and index:
        return ((node.arguments[0], float(index == 1), True),)
    if node.op in ("and", "or"):
        return tuple((earlier, float(node.op == "or"), False) for earlier in node.arguments[:index])
    return ()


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
    def parts(self) -> list[dict[Node, Mask | None]]:
        """For each step, its named parts and the rows in which each has a say; None for all."""
        each_step = []
        for step, _ in self.turns:
            test, found = self.rule.tests[step], dict[Node, list[Guards]]()
            is_list = bool(self._conditions) and step == self.turns[-1][0]
            for part in self._conditions if is_list else [test]:
                _named_parts(part, (), found)
            each_step.append({node: self._where(ways) for node, ways in found.items()})
        return each_step

    def _where(self, ways: list[Guards]) -> Mask | None:
        if () in ways:
            return None
        holding = ([(self.columns[node] == value) == wanted for node, value, wanted in guards] for guards in ways)
        return np.asarray(np.any([np.all(each, axis=0) for each in holding], axis=0))

    def steps(self, row: int) -> tuple[Step, ...]:
        steps = []
        for (name, answer), parts in zip(self.turns, self.parts, strict=True):
            operands = tuple(
                self._operand(node, row)
                for node, rows in parts.items()
                if node.op != "given" and (rows is None or rows[row])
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
        for parts in self.parts:
            for node, where in parts.items():
                rows = self.rows if where is None else self.rows[where[self.rows]]
                if node.op == "fact" and (fact := self.columns.fact(node.name)).assumed is not None:
                    yield fact.assumption, rows[fact.assumed[rows]]
                if node.op == "given" and self.outcome.verdict is Verdict.PASS:
                    name = node.arguments[0].name or "a value"
                    text = f"{self.rule.chart.id} went on without {name}, which was not given."
                    yield text, rows[self.columns[node][rows] == 0]
