# An invented station that meets the code. Its figures belong to no real project.
pumpcheck: 1
name: Estación de aguas residuales de ejemplo
service: sewage
rules: [colombia]
site: {altitude: 1500 m, ground: 14.5 m}
inflow: {min: 15 L/s, average: 30 L/s, max: 55 L/s}
screen:
  type: manual
  bar_spacing: 100 mm
  bar_thickness: 12 mm
  angle: 45°
  height: 1.2 m
  width: 0.4 m
  water_depth: 0.2 m
  second: {type: manual, bar_spacing: 50 mm, bar_thickness: 10 mm, angle: 45°, height: 1.2 m}
wet_well: {length: 4 m, width: 2.5 m, floor: 9 m, inlet_invert: 12 m, inlet_diameter: 300 mm, inlet_slope: 0.5 %, inlet_manning: 0.013}
control: {stop: 10 m, start: 11.2 m, alarm: 11.5 m, alternating: yes, variable_speed: yes}
pumps:
  - id: B
    standby: 1
    installation: submersible
    motor_power: 18.5 kW
    min_speed: 56 Hz
    axis: 9.5 m
    intake: 9.3 m
    suction_nozzle: 150 mm
    nameplate: {efficiency: 92 %}
    discharge: {diameter: 200 mm, length: 6 m, hazen_williams: 130, fittings: [elbow_90, check_valve, gate_valve]}
    curve:
      - [0 L/s, 26 m, 0 %, 2 m]
      - [40 L/s, 21 m, 70 %, 2.5 m]
      - [60 L/s, 17 m, 78 %, 3.2 m]
      - [90 L/s, 9 m, 66 %, 5.5 m]
force_main:
  outlet: 20 m
  segments: [{diameter: 200 mm, length: 350 m, hazen_williams: 140, fittings: [elbow_45, exit]}]
electrical:
  frequency: 60 Hz
  generator: {power: 45 kVA, running_time: 16 h}

declared:
  main_ends_in: sewer
  least_cost_study: yes
  manual_level_and_timer: yes
  odor_control: yes
  divided_well: yes
  discharge_chamber: yes
  main_under_sewer: 0.20 m
