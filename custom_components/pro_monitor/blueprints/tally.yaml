blueprint:
  name: "Pro Monitor: tally follows an entity"
  description: >-
    Lights tally lamps while an entity is in a given state, such as a switcher's programme input.
    It catches up after a restart, and when a monitor comes back. A lamp that was set by hand stays
    so until the next cut.
  domain: automation
  input:
    source:
      name: Entity to follow
      selector:
        entity:
    live_state:
      name: State that lights the lamps
      description: As Home Assistant shows it, such as On or Line B.
      default: "on"
      selector:
        text:
    lamps:
      name: Tally switches
      default: []
      selector:
        entity:
          multiple: true
          filter: {integration: pro_monitor, domain: switch, device_class: switch}
    places:
      name: Areas, floors or labels
      description: Their monitors count too, also those that you add to them later.
      default: {}
      selector:
        target:
          entity: {integration: pro_monitor, domain: media_player}

# A monitor keeps its commands in order, so the last cut wins without waiting for the others.
mode: parallel
max: 500

triggers:
  - trigger: state
    id: changed
    entity_id: !input source
    to: ~
  - trigger: state
    id: returned
    entity_id: !input lamps
    from: unavailable
  - trigger: pro_monitor.reachable
    id: back
    target: !input places
  - trigger: pro_monitor.joined
    id: joined
    target: !input places
  - trigger: homeassistant
    event: start

variables:
  source: !input source
  live_state: !input live_state
  lamps: !input lamps
  places: !input places
  cause: "{{ trigger.id if trigger is defined and trigger.id is defined else 'by hand' }}"

actions:
  - variables:
      fleet: {monitors: []}
  - if: "{{ places != {} and cause not in ['returned', 'back', 'joined'] }}"
    then:
      - action: pro_monitor.report
        target: !input places
        response_variable: fleet
  - variables:
      monitors: >-
        {{ [trigger.monitor] if cause == 'back' else trigger.monitors if cause == 'joined'
           else fleet.monitors | map(attribute='entity_id') | select | list }}
      # Of a monitor with two lamps, a place reaches the first.
      these: >-
        {% set found = namespace(lamps=[trigger.entity_id] if cause == 'returned'
                                 else [] if cause in ['back', 'joined'] else [lamps] | flatten) %}
        {% for monitor in monitors %}
          {% set found.lamps = found.lamps + (device_entities(device_id(monitor))
             | select('is_state_attr', 'device_class', 'switch') | sort)[:1] %}
        {% endfor %}
        {{ found.lamps | unique | list }}
      chosen: >-
        {% set ends = [trigger.from_state, trigger.to_state] if cause == 'changed' else [none] %}
        {% set cut = none not in ends
                     and ends | selectattr('state', 'in', ['unknown', 'unavailable']) | list == [] %}
        {% set missed_cut = cause in ['returned', 'back'] and has_value(source)
                            and states[source].last_changed > trigger.from_state.last_changed %}
        {{ these if cut or missed_cut or cause == 'by hand'
           else these | reject('is_state_attr', 'set_by_hand', true) | list }}
      # A state counts as it is stored, and as it is shown.
      live: >-
        {% set forms = [states(source), state_translated(source), states(source) | replace('_', ' ')] %}
        {{ [live_state] | flatten | map('string') | map('trim') | map('lower')
           | select('in', forms | map('lower') | list) | list != [] }}
  - condition: "{{ chosen | count > 0 }}"
  - action: "switch.turn_{{ 'on' if live else 'off' }}"
    target:
      entity_id: "{{ chosen }}"
