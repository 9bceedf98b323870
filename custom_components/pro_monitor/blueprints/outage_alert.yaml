blueprint:
  name: "Pro Monitor: notify of an outage or a fault"
  description: >-
    Shows a notification when a monitor has been unreachable for a while, or reports a fault. The
    notification goes away with its cause.
  domain: automation
  input:
    monitors:
      name: Monitors
      description: An area or a label also covers the monitors that you add to it later.
      selector:
        target:
          entity: {integration: pro_monitor, domain: media_player}
    wait:
      name: Unreachable for
      default: {minutes: 2}
      selector:
        duration:
    quiet_when_off:
      name: Keep quiet about a monitor that is planned to be off
      description: For a monitor whose socket is switched off after its schedule has turned it off.
      default: true
      selector:
        boolean:
    phones:
      name: Phones to notify
      default: []
      selector:
        entity:
          multiple: true
          filter: {domain: notify}
    also:
      name: Also do
      description: The text of the notification is in the variable `message`.
      default: []
      selector:
        action:

mode: parallel
max: 2000

triggers:
  - trigger: pro_monitor.alert
    id: outage
    target: !input monitors
    options:
      unreachable_for: !input wait
      quiet_when_off: !input quiet_when_off
      phones: !input phones
  - trigger: pro_monitor.alert
    id: fault
    target: !input monitors
    options:
      faults: true
      phones: !input phones

actions:
  - condition: "{{ trigger is defined and trigger.message is defined }}"
  - variables:
      message: "{{ trigger.message }}"
  - if: "{{ trigger.phones | count > 0 }}"
    then:
      - action: notify.send_message
        continue_on_error: true
        target:
          entity_id: "{{ trigger.phones }}"
        data:
          message: "{{ message }}"
  - sequence: !input also
