.target: &target
  entity:
    integration: pro_monitor
    domain: media_player

.behavior: &behavior
  required: true
  default: each
  selector:
    automation_behavior:
      mode: trigger

.for: &for
  required: true
  default: 00:00:00
  selector:
    duration:

signal_lost:
  target: *target
  fields:
    behavior: *behavior
    for: *for

signal_restored:
  target: *target
  fields:
    behavior: *behavior
    for: *for

unreachable:
  target: *target
  fields:
    behavior: *behavior
    for: *for

reachable:
  target: *target
  fields:
    behavior: *behavior
    for: *for

calibration_drifted:
  target: *target
  fields:
    behavior: *behavior
    for: *for

fault:
  target: *target
  fields:
    for: *for

input_changed:
  target: *target
  fields:
    input:
      context:
        filter_target: target
      selector:
        state:
          attribute: source
          multiple: true
    for: *for
