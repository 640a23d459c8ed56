# An invented station that meets the code. Its figures belong to no real project.
pumpcheck: 1
name: Cámara de bombeo de desagües de ejemplo
service: sewage
rules: [peru]
site: {altitude: 150 m, ground: 14 m}
inflow: {min: 15 L/s, average: 30 L/s, max: 55 L/s}
screen: {type: manual}
wet_well: {diameter: 3.5 m, floor: 9 m}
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
    discharge: {diameter: 200 mm, head_loss: 0.7 m}
force_main:
  outlet: 20 m
  segments: [{diameter: 250 mm, length: 450 m, hazen_williams: 140, minor_losses: 5 %}]
ventilation: {flow: 2500 m3/h, volume: 110 m3}

declared:
  basic_data: yes
  site_studies: yes
  land_available: yes
  site_safe: yes
  signs_room_and_light: yes
  restricted_access: yes
  planned_for_period: yes
  noise_controlled: yes
  machine_room_drained: yes
  dismantling_space: yes
  operator_toilet: yes
  chosen_for_efficiency: yes
  surge_control: yes
  isolation_and_check_valves: yes
  air_and_vacuum_valves: yes
  gauges_and_alarms: yes
  totalising_meter: yes
  automatic_panel: yes
  sloped_and_rendered_well: yes
  safe_overflow: yes
