# A made-up duplex lift station in US units, with every question of the texas pack answered.
pumpcheck: 1
name: Mill Creek lift station
service: sewage
rules: [texas]
site: {altitude: 620 ft, water_temperature: 72 °F}
inflow: {min: 60 gpm, average: 120 gpm, max: 300 gpm}
wet_well: {diameter: 8 ft, floor: 600.0 ft, inlet_invert: 607.5 ft, inlet_diameter: 10 in}
control: {stop: 603.0 ft, start: 606.0 ft, alarm: 607.0 ft, alternating: yes}

pumps:
  - id: P
    duty: 1
    standby: 1
    installation: submersible
    motor_power: 10 HP
    axis: 601.0 ft
    curve:
      - {flow: 0 gpm, head: 82 ft, npsh_required: 6 ft}
      - {flow: 200 gpm, head: 70 ft, efficiency: 55 %, npsh_required: 8 ft}
      - {flow: 350 gpm, head: 56 ft, efficiency: 66 %, npsh_required: 12 ft}
      - {flow: 500 gpm, head: 36 ft, efficiency: 58 %, npsh_required: 19 ft}
    discharge: {diameter: 6 in, length: 25 ft, hazen_williams: 120, fittings: [elbow_90, check_valve, gate_valve]}

force_main:
  outlet: 638.0 ft
  segments:
    - {diameter: 6 in, length: 1800 ft, hazen_williams: 130, wave_speed: 1300 ft/s, pressure_rating: 165 psi}

declared:
  contact_sign: yes
  sign_letter_height: 2 in
  no_spill_in_power_cut: yes
  monitored_alarms: yes
  alarm_self_test: yes
  outage_record: 60 months
  rated_buried_joints: yes
  restrained_exposed_joints: yes
  joint_standards: yes
  warning_tape: yes
  tape_letter_height: 1.5 in
  detention_calculated: yes
  ends_at_manhole: yes
  restrained_outlet: yes
  receiving_sewer_adequate: yes
  isolation_and_check_valves: yes
  swing_check_valves: yes
  valve_position_shown: yes
  no_disc_valves: yes
  removable_joints: yes
  flexible_wall_penetrations: yes
  right_of_way_or_easement: yes
  all_weather_access: yes
  access_road_width: 14 ft
  restricted_access: yes
  site_barrier: fence
  locked_entries: yes
  fence_height: 8 ft
  fence_close_to_grade: yes
  fence_material: metal
  outside_valves_locked: yes
  runs_in_100_year_flood: yes
  odor_control: yes
  automatic_level_control: yes
  level_device_clear: yes
  level_device_reachable: yes
  level_sensing: electronic
  control_center_height: 12 in
  control_center_protected: yes
  explosion_protection: yes
  backup_float: yes
  suitable_control_settings: yes
  tight_wet_well: yes
  no_entry_for_service: yes
