blueprint:
  name: "Pro Monitor: opening hours"
  description: >-
    Turns monitors on at opening time, with an input and a volume, and puts them in standby at
    closing time. A monitor that was away at one of those times catches up when it is back. What
    people do in between is left alone.
  domain: automation
  input:
    monitors:
      name: Monitors
      selector:
        entity:
          multiple: true
          filter: {integration: pro_monitor, domain: media_player}
    opens:
      name: Opens at
      default: "08:00:00"
      selector:
        time:
    closes:
      name: Closes at
      description: A time before the opening time means the next day.
      default: "18:00:00"
      selector:
        time:
    days:
      name: Opens on
      default: [mon, tue, wed, thu, fri]
      selector:
        select:
          multiple: true
          options:
            - {value: mon, label: Monday}
            - {value: tue, label: Tuesday}
            - {value: wed, label: Wednesday}
            - {value: thu, label: Thursday}
            - {value: fri, label: Friday}
            - {value: sat, label: Saturday}
            - {value: sun, label: Sunday}
    source:
      name: Input
      description: Its name, such as HDMI. Empty leaves the input as it is.
      default: ""
      selector:
        text:
    volume:
      name: Volume
      description: -1 leaves the volume as it is.
      default: -1
      selector:
        number: {min: -1, max: 100, unit_of_measurement: "%"}

mode: parallel
max: 500

triggers:
  - trigger: time
    id: due
    at: [!input opens, !input closes]
  - trigger: homeassistant
    id: started
    event: start
  - trigger: state
    id: returned
    entity_id: !input monitors
    from: unavailable

variables:
  monitors: !input monitors
  opens: !input opens
  closes: !input closes
  days: !input days
  source: !input source
  volume: !input volume
  cause: "{{ trigger.id if trigger is defined and trigger.id is defined else 'by hand' }}"
  # The latest opening or closing. Where they coincide, it is the opening.
  latest: >-
    {% set found = namespace(at=0, open=false) %}
    {% for back in range(8, -1, -1) %}
      {% set start = today_at(opens) - timedelta(days=back) %}
      {% set end = today_at(closes) - timedelta(days=back) %}
      {% set end = end if end > start else end + timedelta(days=1) %}
      {% if ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'][start.weekday()] in days %}
        {% for moment, open in [(start, true), (end, false)] if moment <= now() %}
          {% set found.at, found.open = moment.timestamp(), open %}
        {% endfor %}
      {% endif %}
    {% endfor %}
    {{ {'at': found.at, 'open': found.open} }}
  chosen: >-
    {% set found = namespace(ids=[]) %}
    {% set ran = as_timestamp(this.attributes.get('last_triggered'), 0) %}
    {% for id in ([trigger.entity_id] if cause == 'returned' else monitors) if states[id] %}
      {% set missed = as_timestamp(state_attr(id, 'away_since'), 0) < latest.at %}
      {% set back = as_timestamp(state_attr(id, 'back_at'), 0) %}
      {% set untouched = ran < back and states[id].last_changed.timestamp() < back + 1 %}
      {% if cause == 'by hand'
            or (cause == 'due' and now().timestamp() - latest.at < 60)
            or (cause == 'returned' and missed and back > 0)
            or (cause == 'started' and missed and untouched) %}
        {% set found.ids = found.ids + [id] %}
      {% endif %}
    {% endfor %}
    {{ found.ids }}
  # 128 and 4 are the media player's bits for "turn on" and "set volume".
  able: >-
    {% set found = namespace(power=[], volume=[]) %}
    {% for id in chosen %}
      {% set bits = state_attr(id, 'supported_features') or 0 %}
      {% set found.power = found.power + ([id] if bits | bitwise_and(128) else []) %}
      {% set found.volume = found.volume + ([id] if bits | bitwise_and(4) else []) %}
    {% endfor %}
    {{ {'power': found.power, 'volume': found.volume} }}
  silent: "{{ chosen | select('is_state', 'unavailable') | list }}"
  present: "{{ chosen | reject('in', silent) | list }}"

conditions: "{{ chosen | count > 0 }}"

actions:
  - parallel:
      # A silent display may be asleep. If it wakes, its return sets the rest.
      - if: "{{ latest.open and able.power | select('in', silent) | list | count > 0 }}"
        then:
          - action: media_player.turn_on
            continue_on_error: true
            target:
              entity_id: "{{ able.power | select('in', silent) | list }}"
      - sequence:
          - if: "{{ able.power | select('in', present) | list | count > 0 }}"
            then:
              - action: "media_player.turn_{{ 'on' if latest.open else 'off' }}"
                continue_on_error: true
                target:
                  entity_id: "{{ able.power | select('in', present) | list }}"
          - if: "{{ latest.open and source != '' and present | count > 0 }}"
            then:
              - action: media_player.select_source
                continue_on_error: true
                target:
                  entity_id: "{{ present }}"
                data:
                  source: "{{ source }}"
          - if: >-
              {{ latest.open and volume >= 0
                 and able.volume | select('in', present) | list | count > 0 }}
            then:
              - action: media_player.volume_set
                target:
                  entity_id: "{{ able.volume | select('in', present) | list }}"
                data:
                  volume_level: "{{ volume / 100 }}"
