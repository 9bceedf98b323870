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
      selector:
        entity:
          filter: {integration: pro_monitor, domain: media_player}
    wait:
      name: Wait
      default: {seconds: 30}
      selector:
        duration:
    fallback:
      name: Input to fall back to
      description: By its own name, such as HDMI, or by the name that you have given it.
      default: ""
      selector:
        text:
    turn_off:
      name: Turn off when there is no input left to try
      default: true
      selector:
        boolean:

# Each of these begins the wait anew.
mode: restart

triggers:
  - trigger: pro_monitor.signal_lost
    target: &monitor
      entity_id: !input monitor
  - trigger: pro_monitor.signal_restored
    target: *monitor
  - trigger: state
    entity_id: !input monitor
    attribute: source
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded

variables:
  fallback: !input fallback
  turn_off: !input turn_off

actions:
  - delay: !input wait
  - condition: pro_monitor.has_no_signal
    target: *monitor
  - condition: state
    entity_id: !input monitor
    state: "on"
  - if:
      - "{{ fallback != '' }}"
      - not:
          - condition: pro_monitor.input_is
            target: *monitor
            options:
              input: !input fallback
    then:
      - action: media_player.select_source
        target: *monitor
        data:
          source: !input fallback
    else:
      - condition: "{{ turn_off }}"
      - action: media_player.turn_off
        target: *monitor
