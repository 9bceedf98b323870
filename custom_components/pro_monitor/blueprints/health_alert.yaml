blueprint:
  name: "Pro Monitor: notify on overheating or a shutdown"
  description: >-
    Shows a notification when a display gets too hot, or reports an alarm or a shutdown cause.
  domain: automation
  input:
    temperatures:
      name: Temperature sensors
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
      name: Alarms and shutdown causes
      default: []
      selector:
        entity:
          multiple: true
          filter: {integration: pro_monitor, device_class: problem}
    also:
      name: Also do
      description: Such as notifying a phone. The text is in the variable `message`.
      default: []
      selector:
        action:

mode: queued
max: 100

triggers:
  - trigger: numeric_state
    id: hot
    entity_id: !input temperatures
    above: !input limit
    for: {seconds: 30}
  - trigger: state
    id: problem
    entity_id: !input problems
    to: "on"

variables:
  message: >-
    {{ trigger.to_state.name }}
    {{- ' is at ' ~ states(trigger.entity_id, with_unit=true) if trigger.id == 'hot'
        else ' reports a problem' }}.

actions:
  - action: persistent_notification.create
    data:
      notification_id: "pro_monitor_{{ trigger.entity_id }}"
      title: A monitor needs attention
      message: "{{ message }}"
  - sequence: !input also
