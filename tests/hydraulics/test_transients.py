"""The down-surge screen against the method of characteristics."""

import math
import random

import rthym_moc as moc

from tests.helpers import FOOT, GALLON, SMALL, changed, facts

PIECES = 8  # of each segment, so that the engine reports heads along it


def lowest_head(flow, lift, segments, profile):
    """The least pressure head, in m, after the inflow to a main stops at once. A segment is (length, bore, wall, E)."""
    solver, count = moc.MOCSolver(), PIECES * len(segments)
    gpm = 60 * flow / GALLON
    pieces = [(length / PIECES, *rest) for length, *rest in segments for _ in range(PIECES)]
    losses = [10.67 * length * (flow / 140) ** 1.852 / bore**4.87 for length, bore, _, _ in pieces]
    for n in range(count + 1):
        node = moc.NodeInput()
        node.id, node.type = f"N{n}", "PressureBoundary" if n == count else "Junction"
        node.elevation, node.head = -1e4, (lift + sum(losses[n:])) / FOOT  # so deep that no column parts
        solver.add_node(node)
    for n, (length, bore, wall, modulus) in enumerate(pieces):
        pipe = moc.PipeInput()
        pipe.id, pipe.from_node, pipe.to_node, pipe.roughness, pipe.flow_gpm = f"P{n}", f"N{n}", f"N{n + 1}", 140, gpm
        pipe.length, pipe.diameter, pipe.wall_thickness = length / FOOT, bore / 0.0254, wall / 0.0254
        pipe.youngs_modulus, pipe.poissons_ratio = modulus / 6894.757, 0.0
        solver.add_pipe(pipe)
    # With its unsteady friction on, the engine passes Joukowsky's rise threefold in one plain pipe.
    heads = solver.run(total_time=sum(each[0] for each in segments) / 25, dt=0.005, k_bru=0.0)["node_head"]
    return min(min(heads[f"N{n}"]) * FOOT - profile[n] for n in range(count))


def test_the_screen_is_never_silent_where_the_engine_reaches_vacuum():
    reached, spared = 0, 0
    for seed in range(40):
        chance = random.Random(seed)
        bores = [chance.choice((0.15, 0.2, 0.25)) for _ in range(1 + seed % 3)]
        segments = [
            (chance.randrange(400, 1200, 8), bore, bore / 18, chance.choice((1.1e9, 2.8e9, 200e9))) for bore in bores
        ]
        flow, lift = chance.uniform(0.1, 0.8) * math.pi * min(bores) ** 2 / 4, chance.uniform(5, 30)
        pressure, count = chance.uniform(0, 60), PIECES * len(segments)
        profile = [lift * min(n / count + chance.uniform(0, 0.3), 1.1) for n in range(count)]
        distances = [
            sum(each[0] / PIECES for each in [s for s in segments for _ in range(PIECES)][:n]) for n in range(count)
        ]
        keys = ("length", "diameter", "wall_thickness")
        main = {
            "outlet": f"{lift:.4f} m",
            "outlet_pressure": f"{pressure:.4f} m",
            "profile": [
                [f"{distance:.1f} m", f"{level:.4f} m"] for distance, level in zip(distances, profile, strict=True)
            ],
            "segments": [
                {key: f"{value:.6f} m" for key, value in zip(keys, each, strict=False)}
                | {"elastic_modulus": f"{each[3]:.0f} Pa", "hazen_williams": 140}
                for each in segments
            ],
        }
        spec = changed(SMALL, control={"stop": "0 m"}, pumps__0__flow=f"{flow:.6f} m3/s", force_main=main)
        found, theirs = facts(spec), lowest_head(flow, lift + pressure, segments, profile)
        ours, margin = (found[f"surge.{name}"] / 9806.65 for name in ("lowest_pressure", "screen_margin"))
        reached += theirs <= -10.1
        spared += ours - margin > -10.1
        assert ours - margin <= -10.1 or theirs > -10.1, seed
        # The engine rounds each wave speed to fit its grid, which moves its surge by a few per cent.
        assert ours <= theirs + 0.05 * (lift + pressure - theirs), seed
    print(f"\ndown-surge: the engine reaches vacuum in {reached} mains, and the screen warns in {40 - spared}")
    assert reached > 5
    assert spared > 5
