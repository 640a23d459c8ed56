"""EPANET and SWMM as oracles."""

import re
from pathlib import Path

from epanet import toolkit as epanet
from swmm.toolkit import solver as swmm


def within(name, pairs, tolerance):
    worst = max(abs(ours / theirs - 1) for ours, theirs in pairs)
    print(f"\n{name}: {len(pairs)} cases, {100 * worst:.2g} % at most")
    assert worst <= tolerance


def curve_of(flow, head):
    return [
        (round(flow * share, 2), round(head * (1.35 - 0.35 * share**2), 3))
        for share in (0, 0.3, 0.6, 0.8, 1, 1.2, 1.5, 1.9)
    ]


def written(curve):
    return [{"flow": f"{flow} L/s", "head": f"{head} m"} for flow, head in curve]


def epanet_flows(law, outlet, pumps, segments, speed=1.0):
    """Each pump feeds the manifold through its own pipe. A pipe is (length, bore, coefficient, K)."""
    nodes = [f"M{n}" for n in range(len(segments))] + ["OUT"]
    lines = ["[OPTIONS]", "UNITS LPS", f"HEADLOSS {law}", "ACCURACY 1e-7", "[RESERVOIRS]", "WELL 0", f"OUT {outlet}"]
    lines += ["[JUNCTIONS]", *(f"{node} 0" for node in (*nodes[:-1], *(f"D{n}" for n in range(len(pumps))))), "[PIPES]"]
    lines += [f"S{n} {nodes[n]} {nodes[n + 1]} {' '.join(map(str, pipe))}" for n, pipe in enumerate(segments)]
    lines += [f"O{n} D{n} M0 {' '.join(map(str, pipe))}" for n, (_, pipe) in enumerate(pumps)]
    lines += ["[CURVES]", *(f"C{n} {flow} {head}" for n, (curve, _) in enumerate(pumps) for flow, head in curve)]
    lines += ["[PUMPS]", *(f"P{n} WELL D{n} HEAD C{n} SPEED {speed}" for n in range(len(pumps))), "[END]"]
    Path("net.inp").write_text("\n".join(lines))
    project = epanet.createproject()
    epanet.open(project, "net.inp", "net.rpt", "")
    epanet.solveH(project)
    flows = [
        epanet.getlinkvalue(project, epanet.getlinkindex(project, f"P{n}"), epanet.FLOW) for n in range(len(pumps))
    ]
    epanet.close(project)
    return [flow / 1000 for flow in flows]


def swmm_starts(area, inflow, levels, curves, outlet, hours):
    """Starts an hour of the last pump. Curves are head against flow; one of a single point is a fixed flow."""
    days, rest = divmod(round(hours * 60), 1440)
    lines = [
        "[OPTIONS]",
        "FLOW_UNITS LPS",
        "FLOW_ROUTING DYNWAVE",
        "START_DATE 01/01/2020",
        f"END_DATE 01/{1 + days:02}/2020",
    ]
    lines += [f"END_TIME {rest // 60}:{rest % 60:02}", "ROUTING_STEP 0.5", "VARIABLE_STEP 0", "REPORT_STEP 1:00:00"]
    lines += [
        "[STORAGE]",
        f"W 0 20 {levels[0][1]} FUNCTIONAL 0 0 {area}",
        "[DWF]",
        f"W FLOW {inflow * 1000}",
        "[OUTFALLS]",
    ]
    lines += [f"O{n} {outlet} FIXED {outlet}" for n in range(len(curves))]
    lines += [
        "[PUMPS]",
        *(f"P{n} W O{n} C{n} OFF {start} {stop}" for n, (start, stop) in enumerate(levels)),
        "[CURVES]",
    ]
    for n, curve in enumerate(curves):
        points = [(head, flow) for flow, head in curve[::-1]]
        lines.append(f"C{n} PUMP{3 if len(curve) > 1 else 2} {' '.join(f'{x} {y}' for x, y in points)}")
    Path("well.inp").write_text("\n".join(lines))
    swmm.swmm_run("well.inp", "well.rpt", "well.out")
    summary = Path("well.rpt").read_text().partition("Pumping Summary")[2]
    return int(re.search(rf"P{len(curves) - 1} +\S+ +(\d+)", summary)[1]) / hours
