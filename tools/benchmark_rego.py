"""The benchmark's fastest peer: regopy with 40 plain comparisons, fed by PyYAML's C loader. It computes nothing.

benchmark_rego.py BUNDLE           builds the bundle
benchmark_rego.py BUNDLE FILE...   checks the files with it
"""

import sys

import regopy  # type: ignore[import-not-found]
import yaml  # type: ignore[import-untyped]

KEYS = (
    *("service", "design_period", "site.altitude", "inflow.min", "inflow.max", "wet_well.diameter", "wet_well.floor"),
    *("control.stop", "control.alarm", "pumps[0].duty", "pumps[0].standby", "pumps[0].installation", "pumps[0].axis"),
    *("pumps[0].motor_power", "pumps[0].intake", "pumps[0].discharge.diameter", "force_main.outlet"),
    *("force_main.segments[0].diameter", "force_main.segments[0].length", "declared.thrust_blocks"),
)


def build(bundle: str) -> None:
    comparisons = (f'input.{key} == "{wrong}"' for key in KEYS for wrong in ("none", "unknown"))
    rules = (f'deny contains "rule {number}" if {each}' for number, each in enumerate(comparisons))
    interpreter = regopy.Interpreter()
    interpreter.add_module("station", "\n".join(("package station", "import rego.v1", *rules)))
    interpreter.save_bundle(bundle, interpreter.build(None, ["station/deny"]))


def check(bundle: str, paths: list[str]) -> None:
    interpreter = regopy.Interpreter()
    loaded = interpreter.load_bundle(bundle)
    for path in paths:
        with open(path, "rb") as file:
            interpreter.set_input(regopy.Input(yaml.load(file, yaml.CSafeLoader)))
        print(path, interpreter.query_bundle_entrypoint(loaded, "station/deny"))


if __name__ == "__main__":
    if sys.argv[2:]:
        check(sys.argv[1], sys.argv[2:])
    else:
        build(sys.argv[1])
