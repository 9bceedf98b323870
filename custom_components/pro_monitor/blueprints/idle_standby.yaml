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
      default: []
      selector:
        entity:
          filter: {integration: pro_monitor, domain: media_player}
    places:
      name: Areas, floors or labels
      description: Their monitors count too, also those that you add to them later.
      default: {}
      selector:
        target:
          entity: {integration: pro_monitor, domain: media_player}
    sensors:
      name: Signal and presence sensors
      description: For several presence sensors in one room, choose a group of them.
      default: []
      selector:
        entity:
          multiple: true
          filter: {domain: [binary_sensor, input_boolean]}
    without_signal:
      name: Also go by each monitor's own Signal sensor
      default: false
      selector:
        boolean:
    wait:
      name: Wait
      default: {minutes: 10}
      selector:
        duration:

mode: parallel
max: 2000

triggers:
  - trigger: pro_monitor.idle
    target:
      entity_id: !input monitor
    options: &options
      for: !input wait
      sensors: !input sensors
      without_signal: !input without_signal
  - trigger: pro_monitor.idle
    target: !input places
    options: *options

actions:
  - condition: "{{ trigger is defined and trigger.monitor is defined }}"
  # 256 is the media player's bit for "turn off", which a monitor without a standby lacks.
  - condition: "{{ state_attr(trigger.monitor, 'supported_features') | bitwise_and(256) > 0 }}"
  - action: media_player.turn_off
    target:
      entity_id: "{{ trigger.monitor }}"
