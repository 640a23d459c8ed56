"""A main through which other stations pump too."""

import math

import pytest

from tests.helpers import EXAMPLE, SMALL, changed, checked, data_of, facts, finding


def sharing(**keys):
    segment = {"diameter": "200 mm", "head_loss": "10 m", "at_flow": "50 L/s", **keys}
    pump = {"id": "A", "duty": 1, "curve": [["0 L/s", "30 m"], ["100 L/s", "0 m"]]}
    return changed(SMALL, control={"stop": "0 m"}, pumps=[pump], force_main={"outlet": "5 m", "segments": [segment]})


def test_capacity_is_with_the_others_and_the_greatest_flow_is_alone():
    found = facts(sharing(shared_flow="35 L/s"))
    assert found["capacity.duty"] == pytest.approx(0.028896, rel=1e-4)  # 30 − 0.3 Q = 5 + 0.004 (Q + 35)²
    assert found["pumps.A.duty_flow"] == found["capacity.duty"]
    assert facts(sharing(shared=True))["capacity.duty"] == pytest.approx(0.050, rel=1e-4)  # 15 m = 5 + 10


def test_the_highest_velocity_counts_both_flows():
    spec = changed(sharing(shared_flow="35 L/s"), control={"stop": "0 m", "start": "0.0001 m"})
    assert facts(spec)["force_main.velocity_max"] == pytest.approx(0.085 / (math.pi * 0.01), rel=1e-3)


@pytest.mark.parametrize(("flow", "verdict"), [(None, "incomplete"), ("0 L/s", "pass"), ("200 L/s", "fail")])
def test_it_complies_only_once_the_others_flow_is_known(flow, verdict):
    spec = changed(data_of(EXAMPLE), force_main__segments__0__shared=True, force_main__segments__0__shared_flow=flow)
    assert checked(spec).verdict == verdict


@pytest.mark.parametrize(("flow", "outcome"), [("500 L/s", "undetermined"), ("1 L/s", "fail")])
def test_so_it_is_with_a_pump_that_has_no_curve(flow, outcome):
    spec = changed(sharing(shared=True), pumps=[{"id": "A", "duty": 1, "flow": flow}])
    assert finding(checked(spec), "core/keeps-up").outcome == outcome


@pytest.mark.parametrize(("later", "flow"), [({}, 0.028896), ({"shared": False}, 0.050)])
def test_what_joins_the_main_stays_in_it(later, flow):
    junction = {"diameter": "200 mm", "head_loss": "0 m", "at_flow": "50 L/s", "shared_flow": "35 L/s"}
    spec = sharing(**later)
    spec["force_main"]["segments"].insert(0, junction)
    assert facts(spec)["capacity.duty"] == pytest.approx(flow, rel=1e-4)
