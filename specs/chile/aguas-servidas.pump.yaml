# An invented station that meets the code. Its figures belong to no real project.
pumpcheck: 1
name: Planta elevadora domiciliaria de ejemplo
service: sewage
rules: [chile]
site: {altitude: 550 m, ground: 13.5 m}
inflow: {min: 0.5 L/s, average: 1.5 L/s, max: 5 L/s}
wet_well: {length: 2 m, width: 1.5 m, floor: 9 m, inlet_invert: 12 m}
control: {stop: 9.5 m, start: 10.3 m, alarm: 10.5 m, alternating: yes}
pumps:
  - id: B
    standby: 1
    installation: submersible
    flow: 6 L/s
    head: 6 m
    efficiency: 45 %
    motor_power: 1.5 kW
    npsh_required: 2 m
    axis: 9.2 m
    solids_passage: 65 mm
    discharge: {diameter: 80 mm, head_loss: 0.4 m}
force_main:
  outlet: 14 m
  segments: [{diameter: 80 mm, length: 40 m, hazen_williams: 140, minor_losses: 10 %}]

declared:
  low_branches_apart: yes
  ends_in_gravity_chamber: yes
  valves_outside_tank: yes
  removable_joints: yes
  main_can_be_drained: yes
  tank_vented: yes
  floor_grade: 5 %
  tank_smooth_and_tight: yes
  hatch_side: 0.9 m
  alarm_starts_standby: yes
  drawings_complete: yes
