"""The words that stand near a value in a calculation sheet, in each country, with no accents."""

_FLOW = r"(?:gasto|caudal|flujo|flow|aporte|\bq)"
_LEVEL = r"(?:nivel|cota|elev|level|\bn\.?)"
_WELL = r"(?:carcamo|camara|pozo|estanque|well|sump)"
_MAIN = r"(?:impulsion|linea|emisor|tuberia|conduccion|main|pipe)"

# By the end of a key's path.
NEAR = {
    "inflow.min": rf"{_FLOW}.{{0,20}}min|min.{{0,12}}flow",
    "inflow.average": rf"{_FLOW}.{{0,20}}(?:med|prom)|(?:average|mean).{{0,16}}flow|adwf",
    "inflow.max": rf"{_FLOW}.{{0,20}}(?:max|diseno|pico|punta)|(?:peak|max|design).{{0,16}}flow|qm[hd]",
    "population.people": r"poblacion|habitantes|population|people",
    "population.supply": r"dotacion|per capita",
    "wet_well.diameter": rf"diam.{{0,24}}{_WELL}|{_WELL}.{{0,16}}diam",
    "wet_well.length": rf"largo|longitud.{{0,16}}{_WELL}|{_WELL} length",
    "wet_well.width": r"ancho|width",
    "wet_well.area": r"area|superficie|seccion",
    "wet_well.useful_volume": r"volumen (?:util|efectivo|de (?:operacion|control|bombeo))"
    r"|(?:useful|working|active) volume",
    "wet_well.floor": r"fondo|radier|solera|piso|floor|bottom",
    "wet_well.inlet_invert": r"plantilla|batea|llegada|invert|inlet",
    "control.stop": rf"\bparo|parada|detencion|apagado|\bstop|\boff\b|{_LEVEL}.{{0,12}}min",
    "control.start": rf"arranque|partida|encendido|\bstart|\bon\b|{_LEVEL}.{{0,12}}max",
    "control.alarm": r"alarm",
    "pumps.duty": r"en (?:operacion|servicio|funcionamiento)|activas|duty",
    "pumps.standby": r"reserva|respaldo|receso|stand-?by",
    "pumps.flow": rf"{_FLOW}.{{0,16}}(?:bomb|nominal|equipo|\bb\b)|\bqb\b|pump.{{0,12}}(?:flow|capacity)|rated flow",
    "pumps.head": r"carga (?:dinamica|total|nominal)|altura (?:manometrica|dinamica|total|de (?:elevacion|bombeo))"
    r"|\b(?:cdt|tdh|hdt|adt|hm)\b|total.{0,10}head",
    "pumps.efficiency": r"eficiencia|rendimiento|efficiency",
    "pumps.motor_power": r"potencia|motor|power",
    "pumps.npsh_required": r"npsh|cnps|anpa",
    "pumps.axis": r"\beje\b|impulsor|cent(?:re|er) ?line|axis",
    "force_main.outlet": r"descarga|entrega|vertido|llegada|outlet|discharge",
    "segments.diameter": rf"diam.{{0,24}}(?:{_MAIN}|int)|{_MAIN}.{{0,16}}diam|bore",
    "segments.length": r"longitud|largo|length",
    "segments.hazen_williams": r"hazen|\bc\b|coef",
    "site.altitude": r"altitud|altura sobre|altitude|elevation",
    "design_period": r"periodo|horizonte|prevision|design (?:period|life)",
    "capacity.duty": rf"{_FLOW}.{{0,16}}(?:bomb|operacion)|capacidad|capacity",
    "head.static": r"(?:carga|altura) (?:estatica|geometrica)|desnivel|static (?:head|lift)",
    "cycle.shortest": r"ciclo|cycle",
    "cycle.detention": r"retencion|permanencia|detention|retention",
    "force_main.velocity_max": r"velocidad|velocity",
}
NEAR["head.total"] = NEAR["pumps.head"]


def near(name: str) -> str:
    """A pattern for the key or the fact with this dotted name; empty where only its label is to go by."""
    return next((pattern for end, pattern in NEAR.items() if f".{name}".endswith(f".{end}")), "")
