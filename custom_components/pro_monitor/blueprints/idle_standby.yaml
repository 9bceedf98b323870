blueprint:
  name: "Pro Monitor: standby without signal or presence"
  description: >-
    Puts a monitor in standby once one of the chosen sensors has been off for a while: the
    monitor's own Signal sensor, a presence sensor, or both. One that someone turns on gets the
    whole wait.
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

mode: parallel
max_exceeded: silent

triggers:
  - trigger: state
    entity_id: !input sensors
    to: "off"
    for: !input wait
  # A monitor may be turned on in a room that is empty already.
  - trigger: state
    entity_id: !input monitor
    to: ["on", unknown]
    for: !input wait
  # These two forget the waits that were running.
  - trigger: homeassistant
    id: anew
    event: start
  - trigger: event
    id: anew
    event_type: automation_reloaded

actions:
  - if:
      - condition: trigger
        id: anew
    then:
      - delay: !input wait
  # The wait that has just ended must be over by the wall clock too.
  - delay: {seconds: 1}
  - condition: state
    entity_id: !input sensors
    match: any
    state: "off"
    for: !input wait
  - condition: state
    entity_id: !input monitor
    state: ["on", unknown]
    for: !input wait
  - action: media_player.turn_off
    target:
      entity_id: !input monitor
