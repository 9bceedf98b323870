blueprint:
  name: "Pro Monitor: send last month's summary"
  description: >-
    On the first of each month, tells how long the monitors were on, which ones failed, and how far
    they showed what was planned. Run it by hand to get that summary at once. It needs the recorder.
  domain: automation
  input:
    monitors:
      name: Monitors
      description: If you choose none, all count.
      default: {}
      selector:
        target:
          entity: {integration: pro_monitor, domain: media_player}
    at:
      name: Time of day
      default: "08:00:00"
      selector:
        time:
    phones:
      name: Phones to notify
      default: []
      selector:
        entity:
          multiple: true
          filter: {domain: notify}
    also:
      name: Also do
      description: The summary is in the variables `title` and `message`.
      default: []
      selector:
        action:

triggers:
  - trigger: time
    at: !input at

conditions: "{{ now().day == 1 }}"

variables:
  phones: !input phones

actions:
  - action: pro_monitor.report
    target: !input monitors
    data:
      format: summary
      start: "{{ (now().replace(day=1) - timedelta(days=1)).replace(day=1).date() }}"
      end: "{{ now().replace(day=1).date() }}"
    response_variable: report
  - variables:
      title: "{{ report.title }}"
      message: "{{ report.summary }}"
  - action: persistent_notification.create
    data:
      title: "{{ title }}"
      message: "{{ report.markdown }}"
  - if: "{{ phones | count > 0 }}"
    then:
      - action: notify.send_message
        continue_on_error: true
        target:
          entity_id: "{{ phones }}"
        data:
          message: "{{ title }}\n{{ message }}"
  - sequence: !input also
