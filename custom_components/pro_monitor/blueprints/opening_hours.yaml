blueprint:
  name: "Pro Monitor: opening hours"
  description: >-
    Turns monitors on at opening time, with an input and a volume, and puts them in standby at
    closing time. A monitor that is away catches up when it is back. What people do in between is
    left alone.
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
    after_outage:
      name: Correct a monitor after an outage
      description: A monitor that comes back off, or on another input, is set again.
      default: true
      selector:
        boolean:
    put_back_after:
      name: Put back what people change after
      description: >-
        A change is undone once nobody has changed anything for so long. With zero it stands until
        the next opening or closing.
      default: {hours: 0, minutes: 0, seconds: 0}
      selector:
        duration:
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
  - trigger: pro_monitor.schedule_changed
    id: schedule
    target: !input places
    options:
      monitors: !input monitors
      opens: !input opens
      closes: !input closes
      days: !input days
  - trigger: pro_monitor.alert
    id: unmet
    target: !input places
    options:
      monitors: !input monitors
      unmet: !input notify_unmet
      phones: !input phones

variables:
  monitors: !input monitors
  places: !input places
  source: !input source
  volume: !input volume
  after_outage: !input after_outage
  put_back_after: !input put_back_after

actions:
  - choose:
      - conditions:
          - condition: trigger
            id: schedule
        sequence:
          - action: pro_monitor.ensure
            target: &monitors >-
              {{ dict(places, entity_id=[monitors, places.get('entity_id', [])] | flatten) }}
            data: >-
              {% set wait = put_back_after.values() | select | list
                            if put_back_after is mapping else put_back_after %}
              {{ dict([('power', trigger.on), ('after_outage', after_outage)]
                      + ([('input', source)] if trigger.on and source not in ['', none] else [])
                      + ([('volume', (volume | int) ~ '%')] if trigger.on and volume | float(-1) >= 0 else [])
                      + ([('put_back_after', put_back_after)] if wait else []),
                      schedule=dict(name=this.entity_id, since=trigger.since, until=trigger.until, replace=true)) }}
      - conditions:
          - condition: trigger
            id: unmet
        sequence:
          - condition: "{{ trigger.phones | count > 0 }}"
          - action: notify.send_message
            target:
              entity_id: "{{ trigger.phones }}"
            data:
              message: "{{ trigger.message }}"
    default:
      - action: pro_monitor.resume
        target: *monitors
