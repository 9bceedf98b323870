blueprint:
  name: "Pro Monitor: notify on overheating or a shutdown"
  description: >-
    Shows a notification when a display gets too hot, or reports an alarm or a shutdown cause.
    The notification goes away with its cause.
  domain: automation
  input:
    monitors:
      name: Monitors
      description: >-
        All their temperatures and alarms are watched. If you choose neither monitors nor sensors,
        every monitor's temperatures are.
      default: {}
      selector:
        target:
          entity: {integration: pro_monitor, domain: media_player}
    temperatures:
      name: Single temperature sensors
      default: []
      selector:
        entity:
          multiple: true
          filter: {integration: pro_monitor, device_class: temperature}
    limit:
      name: Too hot above
      description: In the unit that the sensors show. The manual gives no limit.
      default: 60
      selector:
        number: {min: 0, max: 250, mode: box}
    problems:
      name: Single alarms and shutdown causes
      default: []
      selector:
        entity:
          multiple: true
          filter: {integration: pro_monitor, device_class: problem}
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
max: 500

triggers:
  - trigger: pro_monitor.alert
    target: !input monitors
    options:
      above: !input limit
      faults: true
      sensors: [!input temperatures, !input problems]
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
