blueprint:
  name: "Pro Monitor: standby without signal or presence"
  description: >-
    Puts a monitor in standby once one of the chosen sensors has been off for a while: the
    monitor's own Signal sensor, a presence sensor, or both.
  domain: automation
  input:
    monitor:
      name: Monitor
      selector:
        entity:
          filter: {integration: pro_monitor, domain: media_player}
    sensors:
      name: Signal and presence sensors
      description: For several presence sensors in one room, choose a group of them.
      selector:
        entity:
          multiple: true
          filter: {domain: [binary_sensor, input_boolean]}
    wait:
      name: Wait
      default: {minutes: 10}
      selector:
        duration:

mode: single
max_exceeded: silent

triggers:
  - trigger: state
    entity_id: !input sensors
    to: "off"
    for: !input wait
  # A monitor may be turned on in a room that is empty already.
  - trigger: state
    entity_id: !input monitor
    to: "on"
    for: !input wait

conditions:
  - condition: state
    entity_id: !input sensors
    match: any
    state: "off"
    for: !input wait
  - condition: not
    conditions:
      - condition: state
        entity_id: !input monitor
        state: ["off", unavailable]

actions:
  - action: media_player.turn_off
    target:
      entity_id: !input monitor
