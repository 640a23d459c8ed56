"""Times an installed copy beside the bare stack, check-jsonschema and regopy, and then its page, on Linux or macOS.

python3 tools/benchmark.py [--work DIR]
"""

import argparse
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
import venv
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
BARE_STACK = "import typer, ruamel.yaml, pydantic\nclass Model(pydantic.BaseModel):\n    flow: float"
STATION = """\
pumpcheck: 1
name: Station {number}
service: sewage
rules: [siapa, practice]
design_period: 25 years
site: {{altitude: {altitude:.0f} m}}
inflow: {{min: {least:.1f} L/s, average: {average:.1f} L/s, max: {most:.1f} L/s}}
wet_well: {{diameter: {diameter:.2f} m, floor: 9.0 m, inlet_invert: 13.0 m, inlet_diameter: 500 mm}}
control: {{stop: 10.2 m, start: [{start:.2f} m, {lag:.2f} m], alarm: 12.8 m, alternating: true}}
pumps:
  - id: B
    duty: 2
    standby: 1
    installation: submersible
    motor_power: {motor:.0f} kW
    required_submergence: 0.5 m
    axis: 9.5 m
    intake: 9.3 m
    intake_diameter: 300 mm
    suction_nozzle: 6 in
    discharge_nozzle: 6 in
    discharge: {{diameter: 200 mm, length: 6 m, roughness: 0.1 mm, loss_coefficient: 3.2}}
    curve:
{curve}
force_main:
  outlet: {outlet:.2f} m
  segments:
    - {{diameter: {bore:.0f} mm, length: {length:.0f} m, roughness: 0.05 mm}}
declared: {{thrust_blocks: true, surge_connections: true, air_valves_at_crests: true}}
"""


def station(number: int) -> str:
    """Three pumps, a 12-point curve and a Colebrook main; no two are the same."""
    uniform = random.Random(number).uniform
    flow, head, start = uniform(50, 90), uniform(18, 24), uniform(11.5, 12.4)
    points = (
        f"      - {{flow: {flow * share:.1f} L/s, head: {head * (1.3 - 0.3 * share**2):.2f} m, "
        f"efficiency: {78 - 55 * (share - 1) ** 2:.1f} %, npsh_required: {2 + 1.8 * share**2:.2f} m}}"
        for share in (step * 0.16 for step in range(12))
    )
    well = {"altitude": uniform(0, 2500), "diameter": uniform(3, 5), "start": start, "lag": start + 0.2}
    inflow = {"least": flow * uniform(0.2, 0.4), "average": flow * 0.7, "most": flow * uniform(1.2, 1.7)}
    main = {"outlet": 11 + head * uniform(0.55, 0.7), "bore": uniform(330, 400), "length": uniform(700, 1800)}
    return STATION.format(number=number, motor=uniform(22, 37), curve="\n".join(points), **well, **inflow, **main)


class Timing(NamedTuple):
    seconds: float
    megabytes: float  # of the largest process


def timed(command: list[str], codes: tuple[int, ...]) -> Timing:
    began = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in codes:
        sys.exit(f"{command[0]} did not check its files")
    return Timing(time.perf_counter() - began, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def side_by_side(commands: dict[str, list[str]], rounds: int) -> list[list[Timing]]:
    """The runs of each command. They take turns, so that a change in the machine's load meets them all."""
    runs: dict[str, list[Timing]] = {name: [] for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            runs[name].append(timed(command, (0, 1, 3) if "pumpcheck" in name else (0,)))
    for name, each in runs.items():
        seconds, megabytes = statistics.median(run.seconds for run in each), max(run.megabytes for run in each)
        print(f"  {name:32} {seconds:8.3f} s {megabytes:6.0f} MB", flush=True)
    return list(runs.values())


def ratio(commands: dict[str, list[str]], rounds: int, target: str) -> None:
    """The time of the first of two commands over that of the second, taken within each round."""
    each = [over.seconds / under.seconds for over, under in zip(*side_by_side(commands, rounds), strict=True)]
    spread = f"{min(each):.2f} to {max(each):.2f} in {rounds} rounds"
    print(f"  Median ratio {statistics.median(each):.2f} ({spread}); the target is {target}\n", flush=True)


def installed(folder: Path, *requirements: str) -> Path:
    venv.create(folder, with_pip=True, symlinks=True)
    subprocess.run(
        [folder / "bin/python", "-m", "pip", "install", "-q", "--disable-pip-version-check", *requirements], check=True
    )
    return folder / "bin"


def specs(folder: Path, count: int) -> list[str]:
    folder.mkdir(exist_ok=True)
    paths = [folder / f"{number:05}.pump.yaml" for number in range(count)]
    for number, path in enumerate(paths):
        path.write_text(station(number))
    return [str(path) for path in paths]


def main(work: Path) -> None:
    ours = installed(work / "ours", f"{ROOT}[web]", "playwright")
    theirs = installed(work / "theirs", "check-jsonschema", "regopy", "PyYAML")
    thousand, schema = specs(work / "thousand", 1000), work / "schema.json"
    specs(work / "ten-thousand", 10_000)
    subprocess.run([ours / "pumpcheck", "schema", "--output", schema], check=True)
    check = [str(ours / "pumpcheck"), "check", "--format", "concise"]
    print(f"Python {sys.version.split()[0]}, {os.cpu_count()} cores")
    bare = {"bare stack": [str(ours / "python"), "-c", BARE_STACK]}
    batch = {"pumpcheck, 1,000 specs": [*check, str(work / "thousand")]}
    rival = {
        "check-jsonschema, 1,000 specs": [str(theirs / "check-jsonschema"), "--schemafile", str(schema), *thousand]
    }
    ratio({"pumpcheck, one spec": [*check, thousand[0]], **bare}, 31, "1.4, and 1.6 at most")
    ratio({**rival, **batch}, 7, "5, and 3 at least")
    rego = [str(theirs / "python"), str(ROOT / "tools/benchmark_rego.py"), str(work / "bundle")]
    subprocess.run(rego, check=True)
    ratio({"regopy, 1,000 specs": [*rego, *thousand], **batch}, 5, "over 1")
    ratio({"pumpcheck, 10,000 specs": [*check, str(work / "ten-thousand")], **batch}, 3, "11 at most, under 300 MB")
    subprocess.run([ours / "python", "-m", "tools.benchmark_page"], cwd=ROOT, check=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--work", type=Path, help="keep the environments and specs here")
    with tempfile.TemporaryDirectory() as scratch:
        main((parser.parse_args().work or Path(scratch)).resolve())
