.target: &target
  entity:
    integration: pro_monitor
    domain: media_player

.behavior: &behavior
  required: true
  default: any
  selector:
    automation_behavior:
      mode: condition

.for: &for
  required: true
  default: 00:00:00
  selector:
    duration:

has_signal:
  target: *target
  fields:
    behavior: *behavior
    for: *for

has_no_signal:
  target: *target
  fields:
    behavior: *behavior
    for: *for

is_reachable:
  target: *target
  fields:
    behavior: *behavior
    for: *for

is_unreachable:
  target: *target
  fields:
    behavior: *behavior
    for: *for

has_drifted:
  target: *target
  fields:
    behavior: *behavior
    for: *for

has_fault:
  target: *target
  fields:
    for: *for

input_is:
  # With a filter by integration, the editor finds no entity in an area, and so offers no input.
  target:
    entity:
      domain: media_player
      device_class: tv
  fields:
    input:
      required: true
      context:
        filter_target: target
      selector:
        state:
          attribute: source
          multiple: true
    behavior: *behavior
    for: *for

plan_unmet:
  target: *target
  fields:
    behavior: *behavior
    for: *for
