blueprint:
  name: "Pro Monitor: notify on overheating or a shutdown"
  description: >-
    Shows a notification when a display gets too hot, or reports an alarm or a shutdown cause.
    It tells of what began while the display or Home Assistant was away, and not again of the rest.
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
  - trigger: state
    id: changed
    entity_id: !input temperatures
    to: ~
  - trigger: state
    id: changed
    entity_id: !input problems
    to: ~
  - trigger: pro_monitor.overheated
    id: found
    target: !input monitors
    options:
      above: !input limit
  - trigger: pro_monitor.fault
    id: found
    target: !input monitors
  # A restart clears the notifications.
  - trigger: homeassistant
    event: start

variables:
  temperatures: !input temperatures
  problems: !input problems
  limit: !input limit
  monitors: !input monitors
  phones: !input phones
  cause: "{{ trigger.id if trigger is defined and trigger.id is defined else 'by hand' }}"
  # A sensor that was fine and is no longer: it shows trouble, or may do so once it is back.
  watched: >-
    {% if cause == 'found' %}
      {% set listed = temperatures + problems %}
      {{ [trigger.entity_id] | reject('in', listed) | list if monitors or not listed else [] }}
    {% elif cause != 'changed' %}
      {{ temperatures + problems }}
    {% else %}
      {% set fine = namespace(ends=[]) %}
      {% for end in [trigger.from_state, trigger.to_state] %}
        {% set fine.ends = fine.ends
           + [end is not none and (end.state == 'off' or end.state | float(limit + 1) <= limit)] %}
      {% endfor %}
      {{ [trigger.entity_id] if fine.ends == [true, false] else [] }}
    {% endif %}

conditions: "{{ watched | count > 0 }}"

actions:
  - repeat:
      while: "{{ watched | count > 0 }}"
      sequence:
        - wait_template: "{{ watched | select('has_value') | list | count > 0 }}"
        - variables:
            sensor: "{{ watched | select('has_value') | first }}"
        - if: "{{ cause != 'found' and states(sensor) | float(limit) > limit }}"
          then:
            - wait_template: "{{ states(sensor) | float(limit + 1) <= limit }}"
              timeout: {seconds: 30}
        - if: "{{ has_value(sensor) }}"
          then:
            - variables:
                watched: "{{ watched | reject('eq', sensor) | list }}"
        - if: "{{ is_state(sensor, 'on') or states(sensor) | float(limit) > limit }}"
          then:
            - variables:
                message: >-
                  {{ states[sensor].name }}
                  {{- ' (' ~ area_name(sensor) ~ ')' if area_name(sensor) else '' }}
                  {{- ' reports a problem' if is_state(sensor, 'on')
                      else ' is at ' ~ states(sensor, with_unit=true) }}.
            - action: persistent_notification.create
              data:
                notification_id: "pro_monitor_{{ sensor }}"
                title: A monitor needs attention
                # A user's name for a monitor must not be read as Markdown.
                message: >-
                  {{ message | regex_replace('([\\\\`*_\\[\\]<>!#|~&])', '\\\\\\1') }}
            - if: "{{ phones | count > 0 }}"
              then:
                - action: notify.send_message
                  continue_on_error: true
                  target:
                    entity_id: !input phones
                  data:
                    message: "{{ message }}"
            - sequence: !input also
