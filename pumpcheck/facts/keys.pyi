# Written by tools/references.py. Change the models in spec/, not this file.
# ruff: noqa: I001

from pumpcheck.sheet.handles import Stated
from pumpcheck.spec.ancillaries import Bars
from pumpcheck.spec.ancillaries import Screen
from pumpcheck.spec.ancillaries import Ventilation
from pumpcheck.spec.building import Building
from pumpcheck.spec.building import ElevatedTank
from pumpcheck.spec.building import PressureStage
from pumpcheck.spec.building import Tank
from pumpcheck.spec.building import WorstFixture
from pumpcheck.spec.energy import Band
from pumpcheck.spec.energy import Costs
from pumpcheck.spec.energy import Electrical
from pumpcheck.spec.energy import Energy
from pumpcheck.spec.energy import Generator
from pumpcheck.spec.fittings import Fitting
from pumpcheck.spec.inflow import Gauging
from pumpcheck.spec.inflow import Inflow
from pumpcheck.spec.inflow import Population
from pumpcheck.spec.inflow import Runoff
from pumpcheck.spec.mains import ForceMain
from pumpcheck.spec.mains import Outfall
from pumpcheck.spec.mains import ProfilePoint
from pumpcheck.spec.mains import SurgeStudy
from pumpcheck.spec.measured import Drawdown
from pumpcheck.spec.measured import Measured
from pumpcheck.spec.measured import Nameplate
from pumpcheck.spec.pipe_series import NamedPipe
from pumpcheck.spec.piping import Discharge
from pumpcheck.spec.piping import Pipe
from pumpcheck.spec.piping import Segment
from pumpcheck.spec.piping import Suction
from pumpcheck.spec.pumps import Column
from pumpcheck.spec.pumps import CurvePoint
from pumpcheck.spec.pumps import Pump
from pumpcheck.spec.pumps import Screw
from pumpcheck.spec.site import Project
from pumpcheck.spec.site import Site
from pumpcheck.spec.waivers import Waiver
from pumpcheck.spec.wet_well import AreaRow
from pumpcheck.spec.wet_well import Control
from pumpcheck.spec.wet_well import Structure
from pumpcheck.spec.wet_well import WetWell
from pumpcheck.units.quantities import Quantity
from typing import Any
from typing import TypeVar

_T = TypeVar("_T", covariant=True)

class ProjectKeys(Stated[_T]):
    name: Stated[str]
    applicant: Stated[str]
    file_number: Stated[str]
    revision: Stated[str]
    location: Stated[str]
    designer: Stated[str]

class SiteKeys(Stated[_T]):
    altitude: Stated[float]
    air_pressure: Stated[float]
    water_temperature: Stated[float]
    viscosity: Stated[float]
    ground: Stated[float]
    groundwater: Stated[float]

class PopulationKeys(Stated[_T]):
    people: Stated[int]
    supply: Stated[float]
    return_factor: Stated[float]
    peaking: Stated[float | str]

class GaugingKeys(Stated[_T]):
    rise: Stated[float]
    time: Stated[float]
    level: Stated[float]

class InflowKeys(Stated[_T]):
    min: Stated[float]
    average: Stated[float]
    max: Stated[float]
    population: PopulationKeys[Population]
    runoff: Stated[tuple[Runoff, ...]]
    infiltration: Stated[float]
    allowance: Stated[float]
    pumping_time: Stated[float]
    gauging: GaugingKeys[Gauging]

class WorstFixtureKeys(Stated[_T]):
    height: Stated[float]
    losses: Stated[float]
    pressure: Stated[float]

class BuildingKeys(Stated[_T]):
    use: Stated[str]
    fixtures: Stated[int]
    size_allowance: Stated[float]
    extra_allowance: Stated[float]
    peak_demand: Stated[float]
    occupants: Stated[int]
    supply: Stated[float]
    daily_use: Stated[float]
    mean_pressure: Stated[float]
    worst_fixture: WorstFixtureKeys[WorstFixture]

class StructureKeys(Stated[_T]):
    wall: Stated[float]
    base: Stated[float]
    base_extension: Stated[float]
    top: Stated[float]
    unit_weight: Stated[float]
    soil_unit_weight: Stated[float]

class WetWellKeys(Stated[_T]):
    diameter: Stated[float]
    length: Stated[float]
    width: Stated[float]
    area: Stated[float]
    useful_volume: Stated[float]
    floor: Stated[float]
    inlet_invert: Stated[float]
    inlet_diameter: Stated[float]
    inlet_slope: Stated[float]
    inlet_manning: Stated[float]
    overflow: Stated[float]
    extra_storage: Stated[float]
    structure: StructureKeys[Structure]
    constant_flow: Stated[bool]
    areas: Stated[tuple[AreaRow, ...]]

class ControlKeys(Stated[_T]):
    stop: Stated[tuple[float, ...]]
    start: Stated[tuple[float, ...]]
    alarm: Stated[float]
    alternating: Stated[bool]
    rotation: Stated[str]
    variable_speed: Stated[bool]

class SurgeStudyKeys(Stated[_T]):
    highest_pressure: Stated[float]
    lowest_pressure: Stated[float]

class ForceMainKeys(Stated[_T]):
    outlet: Stated[float]
    outlet_pressure: Stated[float]
    head_allowance: Stated[float]
    high_point: Stated[float]
    high_point_distance: Stated[float]
    low_point: Stated[float]
    profile: Stated[tuple[ProfilePoint, ...]]
    stopping_time: Stated[float]
    surge_study: SurgeStudyKeys[SurgeStudy]
    check_flows: Stated[tuple[float, ...]]
    segments: Stated[tuple[Segment, ...]]

class TankKeys(Stated[_T]):
    volume: Stated[float]
    precharge: Stated[float]
    cut_in: Stated[float]
    cut_out: Stated[float]
    separator: Stated[bool]
    height: Stated[float]
    design_drawdown: Stated[float]
    stages: Stated[tuple[PressureStage, ...]]

class ElevatedTankKeys(Stated[_T]):
    volume: Stated[float]
    pumping_time: Stated[float]
    fire_flow: Stated[float]
    fire_reserve: Stated[float]
    top_floor_head: Stated[float]
    booster: Stated[bool]

class BarsKeys(Stated[_T]):
    type: Stated[str]
    bar_spacing: Stated[float]
    angle: Stated[float]
    bar_thickness: Stated[float]
    height: Stated[float]
    head_loss: Stated[float]

class ScreenKeys(BarsKeys[_T]):
    width: Stated[float]
    water_depth: Stated[float]
    second: BarsKeys[Bars]

class VentilationKeys(Stated[_T]):
    flow: Stated[float]
    volume: Stated[float]
    intermittent: Stated[bool]

class OutfallKeys(Stated[_T]):
    box_level: Stated[float]
    receiving_level: Stated[float]
    pipes: Stated[tuple[Pipe, ...]]

class GeneratorKeys(Stated[_T]):
    power: Stated[float]
    running_time: Stated[float]

class ElectricalKeys(Stated[_T]):
    capacity: Stated[float]
    units_at_once: Stated[int]
    transformer: Stated[str]
    frequency: Stated[float]
    generator: GeneratorKeys[Generator]

class EnergyKeys(Stated[_T]):
    price: Stated[float]
    power: Stated[float]
    flow: Stated[float]
    other_monthly: Stated[float]
    tariff: Stated[tuple[Band, ...]]

class CostsKeys(Stated[_T]):
    purchase: Stated[float]
    maintenance: Stated[float]
    other: Stated[float]

class PipeKeys(Stated[_T]):
    pipe: Stated[NamedPipe]
    diameter: Stated[float]
    length: Stated[float]
    hazen_williams: Stated[float]
    roughness: Stated[float]
    manning: Stated[float]
    hazen_williams_aged: Stated[float]
    roughness_aged: Stated[float]
    manning_aged: Stated[float]
    loss_coefficient: Stated[float]
    equivalent_length: Stated[float]
    minor_losses: Stated[float]
    fittings: Stated[tuple[Fitting, ...]]
    nominal_size: Stated[float]

class SuctionKeys(PipeKeys[_T]):
    head_loss: Stated[float]
    straight_run: Stated[float]

class PressurePipeKeys(PipeKeys[_T]):
    wall_thickness: Stated[float]
    design_pressure: Stated[float]
    allowable_stress: Stated[float]
    joint_efficiency: Stated[float]
    corrosion_allowance: Stated[float]

class DischargeKeys(PressurePipeKeys[_T]):
    head_loss: Stated[float]
    design_velocity: Stated[float]

class ColumnKeys(Stated[_T]):
    length: Stated[float]
    friction: Stated[float]
    shaft_loss: Stated[float]
    shaft_weight: Stated[float]
    impeller_weight: Stated[float]
    thrust_constant: Stated[float]
    thrust_limit: Stated[float]

class ScrewKeys(Stated[_T]):
    diameter: Stated[float]
    shaft_diameter: Stated[float]
    pitch: Stated[float]
    angle: Stated[float]

class DrawdownKeys(Stated[_T]):
    drop: Stated[float]
    time: Stated[float]
    inflow: Stated[float]
    level: Stated[float]

class MeasuredKeys(Stated[_T]):
    flow: Stated[float]
    head: Stated[float]
    currents: Stated[tuple[float, ...]]
    voltage: Stated[tuple[float, ...]]
    power_factor: Stated[float]
    drawdown: DrawdownKeys[Drawdown]

class NameplateKeys(Stated[_T]):
    voltage: Stated[float]
    current: Stated[float]
    power_factor: Stated[float]
    efficiency: Stated[float]

class PumpKeys(Stated[_T]):
    id: Stated[str]
    duty: Stated[int]
    standby: Stated[int]
    in_series: Stated[int]
    installation: Stated[str]
    flow: Stated[float]
    head: Stated[float]
    efficiency: Stated[float]
    motor_power: Stated[float]
    npsh_required: Stated[float]
    required_submergence: Stated[float]
    axis: Stated[float]
    casing_top: Stated[float]
    intake: Stated[float]
    intake_diameter: Stated[float]
    wall_clearance: Stated[float]
    pump_clearance: Stated[float]
    suction_nozzle: Stated[float]
    discharge_nozzle: Stated[float]
    speed: Stated[float]
    min_flow: Stated[float]
    min_speed: Stated[Quantity]
    stages: Stated[int]
    head_per_stage: Stated[float]
    impeller: Stated[str]
    solids_passage: Stated[float]
    allowed_starts: Stated[float]
    overload_factor: Stated[float]
    input_power: Stated[float]
    curve: Stated[tuple[CurvePoint, ...]]
    curve_shape: Stated[str]
    suction: SuctionKeys[Suction]
    discharge: DischargeKeys[Discharge]
    column: ColumnKeys[Column]
    screw: ScrewKeys[Screw]
    measured: MeasuredKeys[Measured]
    nameplate: NameplateKeys[Nameplate]

class SegmentKeys(PressurePipeKeys[_T]):
    head_loss: Stated[float]
    at_flow: Stated[float]
    shared: Stated[bool]
    shared_flow: Stated[float]
    pressure_rating: Stated[float]
    elastic_modulus: Stated[float]
    wave_speed: Stated[float]
    anchored: Stated[bool]
    poisson_ratio: Stated[float]

pumpcheck: Stated[int]
name: Stated[str]
service: Stated[str]
system: Stated[str]
rules: Stated[tuple[str, ...]]
decimal_mark: Stated[str]
design_period: Stated[float]
project: ProjectKeys[Project]
site: SiteKeys[Site]
inflow: InflowKeys[Inflow]
building: BuildingKeys[Building]
wet_well: WetWellKeys[WetWell]
control: ControlKeys[Control]
pumps: Stated[tuple[Pump, ...]]
force_main: ForceMainKeys[ForceMain]
tank: TankKeys[Tank]
elevated_tank: ElevatedTankKeys[ElevatedTank]
screen: ScreenKeys[Screen]
ventilation: VentilationKeys[Ventilation]
outfall: OutfallKeys[Outfall]
electrical: ElectricalKeys[Electrical]
energy: EnergyKeys[Energy]
costs: CostsKeys[Costs]
declared: Stated[dict[str, Any]]
claims: Stated[dict[str, Any]]
sources: Stated[dict[str, Any]]
waivers: Stated[tuple[Waiver, ...]]
pump: PumpKeys[Pump]
segment: SegmentKeys[Segment]
