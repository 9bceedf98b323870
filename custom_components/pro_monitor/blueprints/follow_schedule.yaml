blueprint:
  name: "Pro Monitor: follow a schedule"
  description: >-
    Keeps monitors on while a schedule, a calendar or a sensor is on, except on holidays. A monitor
    that is away catches up when it is back. What people do in between is left alone.
  domain: automation
  input:
    monitors:
      name: Monitors
      description: An area, a floor or a label also covers the monitors that you add to it later.
      selector:
        target:
          entity: {integration: pro_monitor, domain: media_player}
    on_while:
      name: On while
      description: The monitors are on while any of these is on.
      selector: &switching
        entity:
          multiple: true
          filter: {domain: [schedule, calendar, binary_sensor, input_boolean]}
    except_while:
      name: Except while
      description: The monitors are off while any of these is on, such as a calendar of holidays.
      default: []
      selector: *switching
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
    target: !input monitors
    options:
      on_while: !input on_while
      except_while: !input except_while
  - trigger: pro_monitor.alert
    id: unmet
    target: !input monitors
    options:
      unmet: !input notify_unmet
      phones: !input phones

variables:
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
            target: &monitors !input monitors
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
