blueprint:
  name: "Pro Monitor: Take over the screens"
  description: >-
    While a sensor or a helper is on, the monitors are on and show one input, whatever schedules
    and people want. Afterwards they go back. This is no certified alarm system: do not rely on it
    alone where lives depend on a warning.
  domain: automation
  input:
    monitors:
      name: Monitors
      description: An area, a floor or a label also covers the monitors that you add to it later.
      selector:
        target:
          entity: {integration: pro_monitor, domain: media_player}
    sensor:
      name: While this is on
      description: If it becomes unavailable, it counts as it last was.
      selector:
        entity:
          filter: {domain: [binary_sensor, input_boolean, switch, schedule, calendar]}
    source:
      name: Input
      description: Choose one, or type your own name for it.
      selector:
        select:
          mode: dropdown
          custom_value: true
          options: [HDMI, HDMI 1, HDMI 2, HDMI 3, HDMI 4, DVI, HD15, Video, S-Video, Composite, SDI 1, SDI 2]

mode: parallel
max: 100

triggers:
  - trigger: pro_monitor.schedule_changed
    id: changed
    target: !input monitors
    options:
      on_while: !input sensor

actions:
  - condition: trigger
    id: changed
  - if: "{{ trigger.on }}"
    then:
      - action: pro_monitor.override
        target: !input monitors
        data:
          name: "{{ this.entity_id }}"
          power: true
          input: !input source
    else:
      # A monitor may have left the target meanwhile.
      - action: pro_monitor.release
        target:
          entity_id: all
        data:
          name: "{{ this.entity_id }}"
