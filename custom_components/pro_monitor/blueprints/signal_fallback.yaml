blueprint:
  name: "Pro Monitor: fall back when the signal is lost"
  description: >-
    Selects another input once a monitor has had no signal for a while. If that has none either,
    or you name no input, it can turn the monitor off. An input that someone selects gets the
    whole wait.
  domain: automation
  input:
    monitor:
      name: Monitor
      description: One that has a Signal sensor.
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
    wait:
      name: Wait
      default: {seconds: 30}
      selector:
        duration:
    fallback:
      name: Input to fall back to
      description: Choose one, or type the name that you have given it.
      default: ""
      selector:
        select:
          mode: dropdown
          custom_value: true
          options: [HDMI, HDMI 1, HDMI 2, HDMI 3, HDMI 4, DVI, HD15, Video, S-Video, Composite, SDI 1, SDI 2]
    turn_off:
      name: Turn off when there is no input left to try
      default: true
      selector:
        boolean:

mode: parallel
max: 2000

triggers:
  - trigger: pro_monitor.idle
    target:
      entity_id: !input monitor
    options: &options
      for: !input wait
      without_signal: true
      input: !input fallback
  - trigger: pro_monitor.idle
    target: !input places
    options: *options

variables:
  fallback: !input fallback
  turn_off: !input turn_off

actions:
  - condition: "{{ trigger is defined and trigger.monitor is defined }}"
  - if: "{{ fallback != '' and not trigger.on_input }}"
    then:
      - action: media_player.select_source
        target: &monitor
          entity_id: "{{ trigger.monitor }}"
        data:
          source: !input fallback
    else:
      - condition: "{{ turn_off }}"
      - action: media_player.turn_off
        target: *monitor
