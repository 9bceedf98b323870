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
    also:
      name: Also do
      description: Such as notifying a phone. The text is in the variable `message`.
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
      - variables:
          message: >-
            {{ states[trigger.monitor].name ~ ' is unreachable' if trigger.id == 'outage'
               else trigger.to_state.name ~ ' reports a problem' }}.
      # A title is plain text. In the message, a name would be read as Markdown.
      - action: persistent_notification.create
        data:
          notification_id: "pro_monitor_{{ trigger.entity_id }}"
          title: "{{ message }}"
          message: "[Pro Monitor](/config/integrations/integration/pro_monitor)"
      - sequence: !input also
