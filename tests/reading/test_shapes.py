"""A station means the same in every shape that YAML allows."""

import json
import random
import re
from pathlib import Path

import pytest

from pumpcheck.checking import Checker
from pumpcheck.reading.sections import settled
from pumpcheck.reading.tree import parse, paths_in
from pumpcheck.reports.document import House
from pumpcheck.spec.station import Spec
from pumpcheck.web.service import CheckRequest, Service
from tests.helpers import EXAMPLE, ROOT, checked, data_of, write

STATIONS = [EXAMPLE, *sorted((ROOT / "tests" / "stations").glob("*.pump.yaml"))]
FORMATS = ("text", "concise", "json", "sarif", "junit", "github", "csv")
each_station = pytest.mark.parametrize("station", STATIONS, ids=lambda path: path.name)


class Shaper:
    """Writes data with a seeded choice, at each node, of lone item or list, flow or block, alias and merge."""

    def __init__(self, seed):
        self.random, self.anchors = random.Random(seed), {}

    def toss(self):
        return self.random.random() < 0.5

    def write(self, node, indent=0, *, flow=False):
        if isinstance(node, list) and len(node) == 1 and self.toss():
            node = node[0]
        content = json.dumps(node, ensure_ascii=False)
        if content in self.anchors and self.toss():
            return f"*{self.anchors[content]} "
        if not node or isinstance(node, str):
            written = content
        else:
            written = self.collection(node, indent, flow=flow or self.toss())
        if node is None or content in self.anchors:
            return written
        self.anchors[content] = f"a{len(self.anchors)}"
        return f"&{self.anchors[content]} {written}"

    def collection(self, node, indent, *, flow):
        if isinstance(node, list):
            parts = [("" if flow else "- ") + self.write(item, indent + 2, flow=flow) for item in node]
        else:
            pairs = [(json.dumps(key), value) for key, value in node.items()]
            if len(node) > 1 and self.toss():
                pairs[:1] = [("<<", dict(list(node.items())[:1]))]
            parts = [f"{key}: {self.write(value, indent + 2, flow=flow)}" for key, value in pairs]
        if flow:
            return ("[{}]" if isinstance(node, list) else "{{{}}}").format(", ".join(parts))
        return "".join(f"\n{' ' * indent}{part}" for part in parts)


def meaning(text):
    return settled(Spec, parse(text)).data


def shapes(station, count):
    """The station with every list written out, and then in other shapes."""
    data = meaning(station.read_text("utf-8"))
    others = [Shaper(f"{station.name} {seed}").collection(data, 0, flow=False) for seed in range(count)]
    return [json.dumps(data, indent=1, ensure_ascii=False), *others]


def without_places(output):
    """Without what must follow the text: lines, columns, quoted source and the file's digest."""
    output = re.sub(r"(?m)^ *\d* *[|│].*\n", "", output)
    output = re.sub(r"(?i)((?:line|column|col)\"?[:=] ?\"?|\.yaml:)\d+(:\d+)?", r"\1", output)
    output = re.sub(r",\d+\r\n", "\n", output)
    output = re.sub(r"(?m)^ +", "", output)  # the margin is as wide as a line number
    return re.sub(r"\b[0-9a-f]{64}\b", "", output)


@each_station
def test_every_shape_has_the_same_values_each_with_its_place(station):
    plain, *others = shapes(station, 10)
    for text in others:
        tree = settled(Spec, parse(text))
        assert tree.data == json.loads(plain)
        assert set(paths_in(tree.data)) <= set(tree.marks)


@each_station
def test_every_command_says_the_same_of_every_shape(cli, station):
    def said(text):
        spec = write("a.pump.yaml", text)
        runs = {name: cli("check", spec, "--suggest", "-f", name) for name in FORMATS}
        runs["diff"] = cli("diff", station, spec)
        outputs = {name: (run.code, without_places(run.out), run.err) for name, run in runs.items()}
        for report in map(Path, ("report.html", "report.md")):
            outputs[report.name] = (cli("report", spec, "-o", report).code, without_places(report.read_text("utf-8")))
            report.unlink()
        return outputs

    plain, shaped = map(said, shapes(station, 1))
    for name in plain:
        assert shaped[name] == plain[name], name


@each_station
def test_the_page_makes_the_same_edits_in_every_shape(station):
    service, texts = Service(Checker(), House()), shapes(station, 2)
    tree = parse(texts[0])
    values = [path for path in paths_in(tree.data) if len(path) > 1 and isinstance(tree.typed(path), str)]
    first, second, emptied = random.Random(station.name).sample([p for p in values if isinstance(p[-1], str)], 3)
    edits = [{"path": path, "value": re.sub(r"^(\d)", r"1\1", tree.typed(path))} for path in (first, second)]
    edits.append({"path": emptied, "value": None})

    def shown(text):
        answer = service.check(CheckRequest(spec={"name": "a.pump.yaml", "text": text}, edits=edits))
        assert answer["refused"] == []
        assert answer.pop("data") == parse(answer["text"]).data
        answer["text"] = meaning(answer["text"])
        return json.loads(without_places(json.dumps(answer)).replace('"line": ', '"line": 0'))

    plain, *others = map(shown, texts)
    assert others == [plain, plain]


@each_station
def test_a_mapping_has_the_paths_of_its_file(station):
    assert [f.path for f in checked(data_of(station)).findings] == [f.path for f in checked(station).findings]


def test_a_borrowed_value_stands_where_it_is_written():
    tree = parse("a: &a\n  x: 1\n  y: 2\nb: *a\nc:\n  <<: [*a]\n  y: 3\n")
    assert [tree.span(path).line for path in (("b",), ("b", "x"), ("c", "x"), ("c", "y"))] == [4, 2, 2, 7]
