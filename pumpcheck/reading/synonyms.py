"""The options of a key as people say them, in Spanish and in plain English."""

import re
from functools import cache

from pumpcheck.language.catalogues import catalogue
from pumpcheck.language.messages import unaccented

# Beside each option's own name and its two labels. Order, case, accents, plurals and small words do not matter.
_ALSO = {
    "sewage": (
        "wastewater, waste water, sanitary, sanitary sewer, sewer, foul, raw sewage, domestic sewage, "
        "residuales, "
        "residuales domesticas, servidas, cloacales, liquido cloacal, sanitario, drenaje sanitario, "
        "alcantarillado sanitario, "
        "desague, negras crudas, residuales crudas"
    ),
    "storm": (
        "stormwater, rainwater, rain, storm drainage, storm sewer, surface water, pluviales, lluvias, "
        "drenaje pluvial, alcantarillado pluvial"
    ),
    "combined": (
        "combined sewer, combined sewage, mixto, unitario, combinadas, drenaje combinado, alcantarillado combinado"
    ),
    "potable": "drinking, potable water, water supply, clean, limpia, abastecimiento, acueducto",
    "wet_well": "wetwell, sump, pozo humedo, camara humeda, carcamo bombeo, pozo bombeo",
    "lift": "elevated tank, tanque elevado, elevacion",
    "hydropneumatic": "hydro pneumatic, pressure tank, tanque hidroneumatico, hidropack",
    "submersible": "submerged, wet pit, sumergida, motobomba sumergible, electrobomba sumergible",
    "vertical": "vertical turbine, line shaft, turbina vertical, eje vertical",
    "flooded": (
        "dry pit, dry well, flooded suction, positive suction, camara seca, pozo seco, carcamo seco, "
        "succion positiva, ahogada, inundada"
    ),
    "suction_lift": "self priming, negative suction, autocebante, succion negativa, altura aspiracion",
    "screw": "archimedes screw, archimedean screw, tornillo arquimedes",
    "radial": "radial flow, flujo radial",
    "mixed": "mixto, semiaxial, helicocentrifugo",
    "axial": "axial flow, flujo axial, propeller, helice",
    "manual": "hand raked, manual bar screen, limpieza manual, reja manual",
    "mechanical": "automatic, mechanically cleaned, automatica, mecanizada, limpieza mecanica, reja mecanica",
    "basket": "trash basket, canasto, canasta, cesta",
    "grinder": "comminutor, macerator",
    "none": "no, sin, sin reja",
    "point": "dot, period",
    "pole": "pole mounted, aereo",
    "floor": "pad, pad mounted, pedestal",
    "apartments": "flats, residential, apartamentos, viviendas, residencial, habitacional, multifamiliar",
    "hospital": "clinic, clinica",
    "commercial": "retail, comercio",
    "harmon_bounded": "harmon limitado",
    "each_cycle": "cada ciclo, alternator, alternador",
    "first_on_first_off": "fofo, fifo, primera entrar primera salir",
    "straight": "linear, lineal, rectas",
    "smooth": "parabola, parabolic, parabolica, suavizada, spline",
    "entrance": "inlet, entry, entrada normal",
    "exit": "outlet, pipe exit, salida tuberia, salida libre",
    "elbow_90": "90 bend, 90 ell, 90 elbow short radius, 90 elbow standard, codo 90 radio corto, curva 90",
    "elbow_90_medium": "90 bend medium radius",
    "elbow_90_long": "90 bend long radius, curva 90 radio largo",
    "elbow_45": "45 bend, 45 ell, curva 45",
    "return_bend": "180 bend, 180 elbow, codo 180, curva 180",
    "tee_run": "tee straight, tee line, tee paso directo, te paso recto, tee paso recto",
    "tee_branch": "tee side, tee salida lateral, te lateral, tee lateral, te salida lado, te derivacion",
    "gate_valve": "gate, sluice valve, compuerta, valvula corte, valvula seccionamiento, llave compuerta",
    "check_valve": (
        "check, swing check, swing check valve, non return valve, nrv, retencion, valvula check, "
        "valvula cheque, cheque, valvula antirretorno, valvula no retorno"
    ),
    "angle_valve": "valvula angular",
    "globe_valve": "globe, globo",
    "butterfly_valve": "butterfly, mariposa",
    "foot_valve": "pichancha, valvula fondo",
    "strainer": "colador, coladera, criba, filtro, granada, canastilla succion",
    "reducer": (
        "reduction, contraction, eccentric reducer, concentric reducer, reductor, reduccion, "
        "reduccion excentrica, reduccion concentrica"
    ),
    "increaser": "expansion, enlargement, expander, ampliacion, aumento, ampliacion concentrica",
    "wye": "y, yee, ye, lateral, junction, union y",
}
_SMALL_WORDS = frozenset(
    [
        "de",
        "del",
        "la",
        "el",
        "en",
        "con",
        "a",
        "tipo",
        "type",
        "of",
        "with",
        "the",
        "through",
        "agua",
        "water",
        "bomba",
        "pump",
        "grado",
        "degree",
        "deg",
    ]
)


def gist(text: str) -> frozenset[str]:
    """The words that carry the meaning, each cut to a stem that its gender and its plural share."""
    words = re.findall(r"[a-z]+|\d+", unaccented(text))
    return frozenset(
        re.sub(r"(?<=...)(?:es|[oae]s?|s)$", "", word)
        for word in words
        if word not in _SMALL_WORDS and word[:-1] not in _SMALL_WORDS - {"a", "la", "de"}
    )


@cache
def _by_gist(options: tuple[str, ...]) -> dict[frozenset[str], str]:
    labels = catalogue("choice")
    found: dict[frozenset[str], set[str]] = {}
    for option in options:
        for said in (option, *labels.get(option, {}).values(), *_ALSO.get(option, "").split(",")):
            found.setdefault(gist(said), set()).add(option)
    return {words: meant.pop() for words, meant in found.items() if words and len(meant) == 1}


def option_meant(text: str, options: tuple[str, ...]) -> str | None:
    return _by_gist(options).get(gist(text[:200]))


def misspelt_option(text: str, options: tuple[str, ...]) -> str | None:
    """The one option that a slip of the pen would explain. A different word, or a different number, is no slip."""
    import difflib

    def is_slip(typed: str, known: str) -> bool:
        return not typed.isdigit() and len(typed) > 3 and difflib.SequenceMatcher(None, typed, known).ratio() >= 0.8

    words = gist(text[:200])
    meant = {
        option
        for known, option in _by_gist(options).items()
        if len(words - known) == len(known - words) == 1 and is_slip(*(words - known), *(known - words))
    }
    return meant.pop() if len(meant) == 1 else None
