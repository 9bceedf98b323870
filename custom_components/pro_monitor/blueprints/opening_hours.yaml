blueprint:
  name: "Pro Monitor: opening hours"
  description: >-
    Turns monitors on at opening time, with an input and a volume, and puts them in standby at
    closing time. It catches up after a restart, and when a monitor comes back.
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
    at: [!input opens, !input closes]
  - trigger: homeassistant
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
  is_open: >-
    {% set start, end = today_at(opens), today_at(closes) %}
    {% set from_yesterday = end <= start and now() < end %}
    {% set day = (now().weekday() - (1 if from_yesterday else 0)) % 7 %}
    {{ ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'][day] in days
       and (from_yesterday or (start <= now() and (end <= start or now() < end))) }}
  present: >-
    {{ ([trigger.entity_id] if trigger is defined and trigger.id == 'returned' else monitors)
       | reject('is_state', 'unavailable') | list }}
  # 128 and 4 are the media player's bits for "turn on" and "set volume".
  with_power: >-
    {% set found = namespace(ids=[]) %}
    {% for id in present if (state_attr(id, 'supported_features') or 0) | bitwise_and(128) %}
      {% set found.ids = found.ids + [id] %}
    {% endfor %}
    {{ found.ids }}
  with_volume: >-
    {% set found = namespace(ids=[]) %}
    {% for id in present if (state_attr(id, 'supported_features') or 0) | bitwise_and(4) %}
      {% set found.ids = found.ids + [id] %}
    {% endfor %}
    {{ found.ids }}

actions:
  - if: "{{ with_power | count > 0 }}"
    then:
      - action: "media_player.turn_{{ 'on' if is_open else 'off' }}"
        continue_on_error: true
        target:
          entity_id: "{{ with_power }}"
  - if: "{{ is_open and source != '' and present | count > 0 }}"
    then:
      - action: media_player.select_source
        continue_on_error: true
        target:
          entity_id: "{{ present }}"
        data:
          source: "{{ source }}"
  - if: "{{ is_open and volume >= 0 and with_volume | count > 0 }}"
    then:
      - action: media_player.volume_set
        target:
          entity_id: "{{ with_volume }}"
        data:
          volume_level: "{{ volume / 100 }}"
