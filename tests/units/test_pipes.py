"""Pipes by their descriptions."""

import pytest
from fluids.piping import schedule_lookup
from hypothesis import given
from hypothesis import strategies as st

from pumpcheck.language.messages import Invalid
from pumpcheck.language.voice import Voice
from pumpcheck.reports import advice
from pumpcheck.spec.pipe_description import read_pipe
from tests.helpers import PSI, ROOT, changed, checked, data_of, finding

SOUND = data_of(ROOT / "tests" / "verdicts" / "cases" / "sound-station.pump.yaml")
SERIES = {f"steel schedule {name}": name for name in ("10", "20", "30", "40", "80", "160")}
SERIES |= {"steel STD": "STD", "acero XS": "XS", "PVC Sch 40": "40D1785", "PVC C905 DR25": "CIDR25C905"}
SERIES |= {f"PVC C900 DR{ratio}": f"DR{ratio}C900" for ratio in (14, 18, 25)}
SERIES |= {f"PVC RD-{ratio}": f"DR{ratio.replace('.', '')}D2241" for ratio in ("13.5", "17", "21", "26", "32.5", "41")}
SERIES |= {
    f"HDPE IPS DR {ratio}": f"DR{ratio.replace('.', '')}F2619IPS" for ratio in ("9", "11", "13.5", "17", "21", "26")
}


@pytest.mark.parametrize(("series", "theirs"), SERIES.items())
def test_bores_against_fluids(series, theirs):
    sizes, bores, *_ = schedule_lookup[theirs]
    ours = {pipe.size: 1000 * pipe.bore for pipe in read_pipe(f"{series} 8 in").series.pipes()}
    shared = {size: bore for size, bore in zip(sizes, bores, strict=True) if size in ours}
    assert len(shared) >= 5
    assert {size: ours[size] for size in shared} == pytest.approx(shared, rel=0.005)


@pytest.mark.parametrize(
    ("typed", "bore", "rating"),
    [
        ("PEAD 250 mm SDR 17", 220.4, None),
        ("Tubería de polietileno PE100 PN10 DN 250", 220.4, 1e6),
        ("HDPE PE 100 SDR11 Ø110", 90.0, 1.6e6),
        ("PEAD RDE 17 110mm PN 10", 96.8, 1e6),
        ("PEAD 250 x 14,8 mm", 220.4, None),
        ("PE100 110x6.6", 96.8, 1e6),
        ("PVC 160 mm × 7,7 mm PN10", 144.6, 1e6),
        ("PVC C-10 250 mm", 226.2, 980665),
        ('PVC-U ISO 4422 clase 10 110 mm (4")', 99.4, 980665),
        ("PVC PN 10 250 mm", None, 1e6),
        ("PVC C900 DR18 6 in", 155.8, 235 * PSI),
        ("6-inch AWWA C-900 PVC, DR 18, Class 150", 155.8, 150 * PSI),
        ('PVC hidráulico RD-26 de 4"', 105.5, 160 * PSI),
        ('fierro galvanizado 2 1/2" cédula 40', 62.7, None),
        ("acero al carbón ASTM A53 Ced. 40 DN 150", 154.1, None),
        ("acero 12 pulgadas", None, None),
        ('8" DIP Class 350', 217.2, 350 * PSI),
        ("hierro dúctil K9 DN 300", None, None),
    ],
)
def test_a_description_gives_what_it_settles(typed, bore, rating):
    pipe = read_pipe(typed)
    assert (pipe.bore, pipe.series.rating) == (
        bore and pytest.approx(bore / 1000, abs=6e-5),
        rating and pytest.approx(rating),
    )


@pytest.mark.parametrize(
    "typed",
    ["concreto 300 mm", "PVC C900 DR18 7 in", "PVC 6", "PEAD SDR 1 110 mm", "PVC 110 mm 160 mm", "PVC-O 110 mm"],
)
def test_a_doubtful_description_is_refused(typed):
    with pytest.raises(Invalid):
        read_pipe(typed)


def test_a_suggestion_and_size_offer_pipes_of_the_same_series(cli):
    spec = changed(SOUND, force_main__segments__0__diameter=None, force_main__segments__0__pipe="PVC C-10 250 mm")
    said = advice.would_pass(finding(checked(spec, suggest=True), "core/rated-head"))
    assert [line for line in said if "PVC C-10 355 mm" in line]
    cli("size", "--min", "15 L/s", "--max", "60 L/s", "--pipe", "PEAD SDR 17", "-o", "a.yaml")
    assert data_of("a.yaml")["force_main"]["segments"][0]["pipe"].startswith("PE SDR 17 ")


WORDS = [
    "PVC",
    "PEAD",
    "PE100",
    "acero",
    "ductile",
    "C900",
    "C-10",
    "C-0",
    "class",
    "350",
    "SDR",
    "DR18",
    "PN",
    "0",
    "6",
    "1/2",
    "3/0",
    "110",
    "250",
    "mm",
    "in",
    '"',
    "Ø",
    "DN",
    "ced",
    "40",
    "-",
    ",",
    "½",
]


@given(st.lists(st.sampled_from(WORDS), max_size=6).map(" ".join))
def test_any_description_is_a_real_pipe_or_a_clear_refusal(text):
    try:
        pipe = read_pipe(text)
    except Invalid as error:
        assert Voice().say(error.what)
    else:
        assert pipe.bore is None or 0.5 < pipe.bore / pipe.nominal_size < 1.5
        assert [each.description for each in pipe.series.pipes() if read_pipe(each.description).bore != each.bore] == []


def test_a_written_pressure_counts_and_a_size_in_brackets_does_not():
    from pumpcheck.spec.pipe_description import read_pipe

    assert read_pipe("PE100 250 mm SDR 11 6 bar").series.rating == 6e5
    assert read_pipe('PVC RDE 21 8" (200 mm)').bore == read_pipe('PVC RDE 21 8"').bore


@pytest.mark.parametrize(
    "typed",
    ["PEAD 250 x 14,8 mm SDR 11", "PEAD 250 x 13 mm", "PVC C-10 160 mm x 6 m", "PVC C-10 160 x 6", "PEAD 110 x 6,6 m"],
)
def test_a_wall_of_no_series_or_a_length_is_not_taken_for_the_wall(typed):
    with pytest.raises(Invalid):
        read_pipe(typed)
