blueprint:
  name: "Pro Monitor: notify of an outage or a fault"
  description: >-
    Shows a notification when a monitor has been unreachable for a while, or reports a fault. An
    outage's notification goes away when the monitor is back.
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
  - trigger: pro_monitor.unreachable
    id: outage
    target: !input monitors
    options:
      for: !input wait
  - trigger: pro_monitor.fault
    id: fault
    target: !input monitors
  - trigger: pro_monitor.reachable
    id: back
    target: !input monitors

variables:
  quiet_when_off: !input quiet_when_off
  phones: !input phones

actions:
  - condition: trigger
    id: [outage, fault, back]
  - if:
      - condition: trigger
        id: back
    then:
      - action: persistent_notification.dismiss
        data:
          notification_id: "pro_monitor_{{ trigger.entity_id }}"
    else:
      - condition: "{{ not (trigger.id == 'outage' and quiet_when_off and trigger.planned_off) }}"
      - variables:
          message: >-
            {{ states[trigger.monitor].name if trigger.id == 'outage' else trigger.to_state.name }}
            {{- ' (' ~ area_name(trigger.monitor) ~ ')' if area_name(trigger.monitor) else '' }}
            {{ 'is unreachable: ' ~ trigger.to_state.attributes.cause if trigger.id == 'outage'
               else 'reports a problem' }}.
      # A title is plain text. In the message, a name would be read as Markdown.
      - action: persistent_notification.create
        data:
          notification_id: "pro_monitor_{{ trigger.entity_id }}"
          title: "{{ message }}"
          message: "[Pro Monitor](/pro-monitor-backups)"
      - if: "{{ phones | count > 0 }}"
        then:
          - action: notify.send_message
            continue_on_error: true
            target:
              entity_id: !input phones
            data:
              message: "{{ message }}"
      - sequence: !input also
