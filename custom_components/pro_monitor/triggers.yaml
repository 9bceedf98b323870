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
  # With a filter by integration, the editor finds no entity in an area, and so offers no input.
  target:
    entity:
      domain: media_player
      device_class: tv
  fields:
    input:
      context:
        filter_target: target
      selector:
        state:
          attribute: source
          multiple: true
    for: *for

plan_unmet:
  target: *target
  fields:
    behavior: *behavior
    for: *for

joined:
  target: *target

schedule_changed:
  target: *target
  fields:
    on_while:
      selector: &switching
        entity:
          multiple: true
          filter:
            domain: [schedule, calendar, binary_sensor, input_boolean]
    except_while:
      selector: *switching
    opens:
      selector:
        time:
    closes:
      selector:
        time:

alert:
  target: *target
  fields:
    unmet: &flag
      selector:
        boolean:
    unreachable_for:
      selector:
        duration:
    faults: *flag
    above:
      selector:
        number: {min: 0, max: 250, mode: box}

idle:
  target: *target
  fields:
    for: *for
    sensors:
      selector: *switching
    without_signal:
      selector:
        boolean:
    input:
      selector:
        text:

overheated:
  target: *target
  fields:
    above:
      required: true
      default: 60
      selector:
        number: {min: 0, max: 250, mode: box}
    for: *for
