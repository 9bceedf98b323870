blueprint:
  name: "Pro Monitor: notify on overheating or a shutdown"
  description: >-
    Shows a notification when a display gets too hot, or reports an alarm or a shutdown cause.
    It tells of what began while the display or Home Assistant was away, and not again of the rest.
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
  # A restart clears the notifications.
  - trigger: homeassistant
    event: start

variables:
  temperatures: !input temperatures
  problems: !input problems
  limit: !input limit
  # A sensor that was fine and is no longer: it shows trouble, or may do so once it is back.
  watched: >-
    {% if trigger is not defined or trigger.id is not defined or trigger.id != 'changed' %}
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
        - if: "{{ states(sensor) | float(limit) > limit }}"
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
                  {{- ' reports a problem' if is_state(sensor, 'on')
                      else ' is at ' ~ states(sensor, with_unit=true) }}.
            - action: persistent_notification.create
              data:
                notification_id: "pro_monitor_{{ sensor }}"
                title: A monitor needs attention
                message: "{{ message }}"
            - sequence: !input also
