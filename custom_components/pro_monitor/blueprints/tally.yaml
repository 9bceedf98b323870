blueprint:
  name: "Pro Monitor: tally follows an entity"
  description: >-
    Lights tally lamps while an entity is in a given state, such as a switcher's programme input.
    It catches up after a restart, and when a monitor comes back.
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
    entity_id: !input source
    to: ~
  - trigger: state
    entity_id: !input lamps
    from: unavailable
  - trigger: homeassistant
    event: start

actions:
  - if:
      - condition: state
        entity_id: !input source
        state: !input live_state
    then:
      - action: switch.turn_on
        target:
          entity_id: !input lamps
    else:
      - action: switch.turn_off
        target:
          entity_id: !input lamps
