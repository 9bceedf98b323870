name: Report from a real monitor
description: Tell us what your monitor does, whether or not something is wrong.
body:
  - type: markdown
    attributes:
      value: |
        Pro Monitor is written from manuals, and some of its byte layouts are inferred. A report
        from your monitor confirms or corrects them. Stop whatever else uses the port, then run:

        ```sh
        promonitor verify ADDRESS --model MODEL --record my-monitor.json
        ```

        That only reads. Add `--write` if the monitor is not in use: it then asks before it changes
        harmless settings, and puts them back. Both files leave out addresses, serial numbers and
        names. The recording becomes a test, which anyone can read.
  - type: input
    id: model
    attributes:
      label: Model, with its firmware version and option boards if you know them
    validations:
      required: true
  - type: dropdown
    id: connection
    attributes:
      label: Connection
      options: [Serial port or USB adapter, Serial bridge, Ethernet]
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: The recording and the report
      description: Drop my-monitor.json and promonitor-report.json here.
    validations:
      required: true
  - type: textarea
    id: seen
    attributes:
      label: What you expected, and what the monitor did
