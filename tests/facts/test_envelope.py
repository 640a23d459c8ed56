"""Each fact takes its worst state. The figures are worked by hand, on straight curves and with no friction."""

import pytest

from pumpcheck.operation.envelope import Envelope
from pumpcheck.operation.fleet import Fleet, Model
from tests.helpers import SMALL, changed, checked, facts, finding

WELL = changed(
    SMALL,
    wet_well={"area": "10 m2", "floor": "-1 m"},
    control={"stop": "0 m", "start": "1 m"},
    force_main={"outlet": "10 m", "segments": []},
)


def rated(tag, flow, duty=1, standby=0):
    return {"id": tag, "flow": f"{flow} L/s", "duty": duty, "standby": standby}


def curve(*points):
    return [{"flow": f"{flow} L/s", "head": f"{head} m"} for flow, head in points]


@pytest.mark.parametrize(
    ("pumps", "firm"),
    [
        ([rated("A", 60)], 0),
        ([rated("A", 60, standby=2)], 60),  # the controls run one unit, however many stand by
        ([rated("A", 60), rated("R", 150, 0, 1)], 60),  # the standby is the one out
        ([rated("A", 60), rated("R", 25, 0, 1)], 25),
        ([rated("A", 60), rated("R", 25, 0, 2)], 50),  # two small ones take a large one's place
        ([rated("A", 20, standby=1), rated("B", 100)], 40),
        ([rated("A", 20), rated("B", 100, standby=1)], 120),
    ],
)
def test_firm_capacity_is_the_least_over_each_outage(pumps, firm):
    assert facts(changed(WELL, pumps=pumps))["capacity.firm"] == pytest.approx(firm / 1000)


def test_a_larger_standby_governs_the_cycle_and_the_finding_says_so():
    result = checked(changed(WELL, pumps=[rated("A", 60), rated("R", 150, 0, 1)]))
    assert result.facts["cycle.shortest"].value == pytest.approx(4 * 10 / 0.150)
    assert result.facts["pumps.A.shortest_cycle"].value == pytest.approx(4 * 10 / 0.060)
    assert result.facts["cycle.run_at_min"].value == pytest.approx(10 / 0.135)
    assert "1 × R starting and stopping" in finding(result, "siapa/starts-per-hour").message


def test_a_large_standby_leaves_alone_a_small_lead_that_has_its_own():
    pumps = [rated("A", 20, standby=1), rated("B", 100, standby=1)]
    spec = changed(WELL, pumps=pumps, control={"stop": ["0 m", "0.5 m"], "start": ["1 m", "6.5 m"]})
    assert facts(spec)["cycle.shortest"] == pytest.approx(4 * 10 / 0.020)
    assert facts(changed(spec, pumps__0__standby=0))["cycle.shortest"] == pytest.approx(4 * 10 / 0.100)


def test_a_called_standby_counts_for_the_main_and_not_for_capacity():
    found = facts(changed(WELL, control__start=["1 m", "1.1 m"]))
    assert (found["force_main.flow_max"], found["capacity.duty"]) == pytest.approx((0.150, 0.075))
    assert found["cycle.shortest"] == pytest.approx(4 * 10 / 0.075)


def test_a_standby_that_starts_with_the_lead_cycles_up_to_the_design_inflow():
    found = facts(changed(WELL, control__start=["1 m", "1 m"]))
    assert found["cycle.shortest"] == pytest.approx(10 / 0.060 + 10 / (0.150 - 0.060))
    assert found["cycle.run_at_min"] == pytest.approx(10 / (0.150 - 0.015))


def test_duty_pumps_that_start_together_shorten_the_run():
    found = facts(changed(WELL, pumps__0__duty=2, control__start=["1 m", "1 m"]))
    assert found["cycle.run_at_min"] == pytest.approx(10 / (0.150 - 0.015))


@pytest.mark.parametrize(("rotation", "starts"), [(None, 30), ("each_cycle", 30), ("first_on_first_off", 10)])
def test_a_lag_pump_shares_its_starts_only_first_on_first_off(rotation, starts):
    control = {"stop": ["1 m", "1.8 m"], "start": ["2 m", "2.3 m"], "alternating": True, "rotation": rotation}
    spec = changed(WELL, wet_well__area="3 m2", control=control, pumps=[rated("A", 50, 2, 1)])
    assert facts(spec)["pumps.A.max_starts"] == pytest.approx(starts)  # 50 L/s over 4 × 1.5 m3 is 30 an hour


def test_a_measured_point_scales_the_curve():
    # At 80 % of its speed, H = 25 - 0.1 Q is H = 16 - 0.08 Q: 75 L/s at 10 m, and 87.5 L/s at 9 m.
    found = facts(changed(WELL, pumps__0__curve=curve((0, 25), (250, 0)), pumps__0__measured={"flow": "75 L/s"}))
    assert [found[f"pumps.A.{name}"] for name in ("curve_scale", "duty_flow", "greatest_flow")] == pytest.approx(
        [0.8, 0.075, 0.0875], rel=1e-5
    )


@pytest.mark.parametrize(("outlet", "said"), [("10 m", ""), ("20.5 m", "check valve"), ("25 m", "check valve")])
def test_a_drooping_curve_works_where_its_shut_off_head_opens_the_valve(outlet, said):
    spec = changed(WELL, pumps__0__curve=curve((0, 20), (20, 22), (130, 0)), force_main__outlet=outlet)
    found = finding(checked(spec), "core/duty-point")
    assert (found.outcome, said in found.message) == ("fail" if said else "pass", True)


def test_a_duty_point_on_the_droop_is_refused():
    pump = {
        "id": "A",
        "flow": "20 L/s",
        "curve": curve((0, 20), (20, 22), (130, 0)),
        "discharge": {"head_loss": "30 m"},
    }
    assert "left of the top" in finding(checked(changed(WELL, pumps=[pump])), "core/duty-point").message


def test_a_rated_point_far_above_the_system_asks_for_the_curve():
    found = finding(checked(changed(WELL, pumps__0__head="12 m")), "core/rated-head-near")
    assert (found.outcome, found.missing) == ("undetermined", ["pumps.A.curve"])
    assert "12 m" in found.message and "11.5 m" in found.message


def test_like_units_are_counted_and_not_permuted():
    assert len(Envelope(Fleet((Model(40, 40),), start_levels=40), on_tank=False).sets) == 40
    mixed = Fleet((Model(20, 0, 0, 1.0), Model(20, 0, 1, 2.0), Model(0, 2, 2, 3.0)), start_levels=40)
    assert len(Envelope(mixed, on_tank=False).sets) < 3 * 40
