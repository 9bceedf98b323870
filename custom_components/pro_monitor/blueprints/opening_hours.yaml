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
      default: []
      selector:
        entity:
          multiple: true
          filter: {integration: pro_monitor, domain: media_player}
    places:
      name: Areas, floors or labels
      description: Their monitors count too, also those that you add to them later.
      default: {}
      selector:
        target:
          entity: {integration: pro_monitor, domain: media_player}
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
      description: Choose one, or type your own name for it. Leave it empty to leave the input as it is.
      default: ""
      selector:
        select:
          mode: dropdown
          custom_value: true
          options: [HDMI, HDMI 1, HDMI 2, HDMI 3, HDMI 4, DVI, HD15, Video, S-Video, Composite, SDI 1, SDI 2]
    volume:
      name: Volume
      description: Leave it empty to leave the volume as it is.
      default: ""
      selector:
        number: {min: 0, max: 100, mode: box, unit_of_measurement: "%"}
    notify_unmet:
      name: Notify when a monitor does not obey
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

mode: parallel
max: 2000

triggers:
  - trigger: time
    id: due
    at: [!input opens, !input closes]
  - trigger: homeassistant
    id: started
    event: start
  - trigger: pro_monitor.joined
    id: joined
    target: !input places
  - trigger: pro_monitor.plan_unmet
    id: unmet
    target:
      entity_id: !input monitors
  - trigger: pro_monitor.plan_unmet
    id: unmet
    target: !input places

variables:
  monitors: !input monitors
  places: !input places
  opens: !input opens
  closes: !input closes
  days: !input days
  source: !input source
  volume: !input volume
  notify_unmet: !input notify_unmet
  phones: !input phones

actions:
  - if:
      - condition: trigger
        id: unmet
    then:
      - condition: "{{ notify_unmet }}"
      - variables:
          message: >-
            {{ states[trigger.monitor].name }}
            {{- ' (' ~ area_name(trigger.monitor) ~ ')' if area_name(trigger.monitor) else '' }}
            is not as planned: {{ trigger.to_state.attributes.cause }}.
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
      - stop: Notified
  - variables:
      cause: "{{ trigger.id if trigger is defined and trigger.id is defined else 'by hand' }}"
      # The openings and closings of a week each way, in order. Of two at once, the opening is last.
      edges: >-
        {% set found = namespace(edges=[]) %}
        {% for day in range(-8, 9) %}
          {% set start = today_at(opens) + timedelta(days=day) %}
          {% set end = today_at(closes) + timedelta(days=day) %}
          {% set end = end if end > start else end + timedelta(days=1) %}
          {% if ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'][start.weekday()] in days %}
            {% set found.edges = found.edges + [[start.timestamp(), true], [end.timestamp(), false]] %}
          {% endif %}
        {% endfor %}
        {{ found.edges }}
  - condition: "{{ edges != [] }}"
  - variables:
      latest: "{{ edges | selectattr(0, 'le', now().timestamp()) | list | last }}"
  # The two times also come round on days that are closed.
  - condition: "{{ cause != 'due' or now().timestamp() - latest[0] < 60 }}"
  - variables:
      open: "{{ latest[1] }}"
      wanted: >-
        {{ dict([('power', open)]
                + ([('input', source)] if open and source not in ['', none] else [])
                + ([('volume', (volume | int) ~ '%')] if open and volume | float(-1) >= 0 else [])) }}
      schedule:
        name: "{{ this.entity_id }}"
        since: "{{ none if cause == 'joined' else latest[0] }}"
        until: "{{ (edges | selectattr(0, 'gt', now().timestamp()) | first)[0] }}"
      named: "{{ [monitors, places.get('entity_id', [])] | flatten }}"
  - action: pro_monitor.ensure
    target: >-
      {{ {'entity_id': trigger.monitors} if cause == 'joined' else dict(places, entity_id=named) }}
    data: "{{ wanted if cause == 'by hand' else dict(wanted, schedule=schedule) }}"
