# An invented station that meets the code. Its figures belong to no real project.
pumpcheck: 1
name: Cárcamo circular de ejemplo
service: sewage
rules: [conagua]
site: {altitude: 1560 m, ground: 14 m}
inflow: {min: 15 L/s, average: 30 L/s, max: 55 L/s}
screen: {type: manual, bar_spacing: 25 mm}
wet_well: {diameter: 3.5 m, floor: 9 m, inlet_invert: 12 m, inlet_diameter: 300 mm}
control: {stop: 10 m, start: 11.5 m, alarm: 11.8 m, alternating: yes}
pumps:
  - id: B
    standby: 1
    installation: submersible
    flow: 60 L/s
    head: 13.5 m
    efficiency: 72 %
    motor_power: 15 kW
    npsh_required: 4 m
    axis: 9.5 m
    intake: 9.12 m
    intake_diameter: 300 mm
    wall_clearance: 0.3 m
    pump_clearance: 0.6 m
    solids_passage: 76 mm
    discharge: {diameter: 200 mm, head_loss: 0.7 m}
force_main:
  outlet: 20 m
  segments: [{diameter: 250 mm, length: 450 m, hazen_williams: 140, minor_losses: 5 %}]

declared:
  inlet_straight_run: 3 m
  radial_inlet_and_sloped_floor: yes
  auxiliary_power: yes
  isolating_gates: yes
  three_screen_channels: yes
  stop_above_slope: yes
