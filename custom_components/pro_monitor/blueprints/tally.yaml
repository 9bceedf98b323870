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
      default: "on"
      selector:
        text:
    lamps:
      name: Tally switches
      selector:
        entity:
          multiple: true
          filter: {integration: pro_monitor, domain: switch}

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
  - trigger: homeassistant
    event: start

variables:
  source: !input source
  lamps: !input lamps
  chosen: >-
    {% set cause = trigger.id if trigger is defined and trigger.id is defined else 'by hand' %}
    {% set ends = [trigger.from_state, trigger.to_state] if cause == 'changed' else [none] %}
    {% set cut = none not in ends
                 and ends | selectattr('state', 'in', ['unknown', 'unavailable']) | list == [] %}
    {% set missed_cut = cause == 'returned' and has_value(source)
                        and states[source].last_changed > trigger.from_state.last_changed %}
    {% set these = [trigger.entity_id] if cause == 'returned' else lamps %}
    {{ these if cut or missed_cut or cause == 'by hand'
       else these | reject('is_state_attr', 'set_by_hand', true) | list }}

conditions: "{{ chosen | count > 0 }}"

actions:
  - if:
      - condition: state
        entity_id: !input source
        state: !input live_state
    then:
      - action: switch.turn_on
        target:
          entity_id: "{{ chosen }}"
    else:
      - action: switch.turn_off
        target:
          entity_id: "{{ chosen }}"
