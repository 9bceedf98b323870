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
  - trigger: pro_monitor.plan_unmet
    id: unmet
    target: !input monitors

variables:
  on_while: !input on_while
  except_while: !input except_while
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
      by_hand: "{{ trigger is not defined or trigger.id is not defined }}"
      open: >-
        {{ trigger.on if not by_hand else
           expand(on_while) | selectattr('state', 'eq', 'on') | list != []
           and expand(except_while) | selectattr('state', 'eq', 'on') | list == [] }}
      wanted: >-
        {{ dict([('power', open)]
                + ([('input', source)] if open and source not in ['', none] else [])
                + ([('volume', (volume | int) ~ '%')] if open and volume | float(-1) >= 0 else [])) }}
  - action: pro_monitor.ensure
    target: !input monitors
    data: >-
      {{ wanted if by_hand
         else dict(wanted, schedule={'name': this.entity_id, 'until': trigger.until}) }}
