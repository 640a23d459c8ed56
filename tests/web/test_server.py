import asyncio
import importlib
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest
from starlette.testclient import TestClient

from pumpcheck.checking import Checker
from pumpcheck.reading.problems import Unreadable
from pumpcheck.reports.document import House
from pumpcheck.web.app import MAX_REQUEST, application
from pumpcheck.web.service import Service
from pumpcheck.web.workers import Limits, Pool
from tests.helpers import SMALL, changed, text_of, write

PACK = "pack: {}\ndocument: {{title: D}}\nextends: [siapa]\n"


@pytest.fixture
def client():
    write("other.yaml", PACK.format("other"))
    service = Service(Checker(rules=[str(write("packs/city.yaml", PACK.format("city")))]), House())
    return TestClient(application(service, 8765), base_url="http://127.0.0.1:8765")


def check(client, spec=SMALL, **more):
    return client.post("/api/check", json={"spec": {"name": "a.yaml", "text": text_of(spec)}, **more}).json()


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Origin": "http://127.0.0.1:8765"}, 200),
        ({"Host": "localhost:8765"}, 200),
        ({"Host": "rebound.example:8765"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://127.0.0.1:9"}, 403),
        ({"Origin": "null"}, 403),
        ({"Content-Type": "text/plain"}, 415),
    ],
)
def test_only_our_own_page_is_answered(client, headers, status):
    assert client.post("/api/setup", json={}, headers=headers).status_code == status


def test_requests_are_capped_and_checked(client):
    headers = {"Content-Type": "application/json"}
    bodies = (b" " * (MAX_REQUEST + 1), iter([b" " * MAX_REQUEST, b" "]), b"{", b'{"spec": 3}', b"[" * 5000)
    assert [client.post("/api/check", content=body, headers=headers).status_code for body in bodies] == [
        413,
        413,
        400,
        400,
        400,
    ]
    assert client.get("/..%2Fmessages%2Fweb.yaml").status_code == 404


def test_a_spec_can_name_only_the_packs_on_offer(client):
    assert check(client, changed(SMALL, rules=["../rules/city.yaml"]))["verdict"] == "invalid"
    assert check(client, changed(SMALL, rules=["city.yaml"]))["in_use"] == ["siapa", "city"]
    for answer in (check(client, changed(SMALL, rules=["other.yaml"])), check(client, rules=["other.yaml"])):
        assert "not offered" in answer["errors"][0]["message"]


@pytest.mark.parametrize(
    ("host", "origin", "status"),
    [
        ("review.example", "https://review.example", 200),
        ("127.0.0.1:8765", "https://review.example", 200),
        ("review.example", "http://review.example", 403),
        ("other.example", "https://review.example", 403),
    ],
)
def test_behind_a_proxy(host, origin, status):
    app = application(Service(Checker(), House()), 8765, public_url="https://review.example/pumps")
    for path in ("/pumps/api/setup", "/api/setup"):
        assert TestClient(app).post(path, json={}, headers={"Host": host, "Origin": origin}).status_code == status


def test_a_worker_past_its_limits_is_replaced():
    async def calls():
        pool = Pool(partial(importlib.import_module, "builtins"), 1, Limits(seconds=3, megabytes=300))
        for name, argument, key in (("sum", range(10**12), "web.too_slow"), ("bytearray", 10**9, "web.too_heavy")):
            with pytest.raises(Unreadable) as refused:
                await pool.call(name, argument)
            assert refused.value.problems[0].what.key == key
        return await pool.call("abs", -2)

    with ThreadPoolExecutor(1) as thread:  # the browser's fixture may have a loop running in this one
        assert thread.submit(asyncio.run, calls()).result() == 2
