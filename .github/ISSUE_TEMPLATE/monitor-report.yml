name: Report from a real monitor
description: Tell us what your monitor does, whether or not something is wrong.
body:
  - type: markdown
    attributes:
      value: |
        Pro Monitor is written from manuals, and some of its byte layouts are inferred. A report
        from your monitor confirms or corrects them. Stop whatever else uses the port, then run:

        ```sh
        promonitor verify ADDRESS --model MODEL
        ```

        That only reads. Add `--write` if the monitor is not in use: it then asks before it changes
        harmless settings, and puts them back. The report leaves out addresses and serial numbers.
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
      label: The report of promonitor verify
      description: Drop the JSON file here.
    validations:
      required: true
  - type: textarea
    id: seen
    attributes:
      label: What you expected, and what the monitor did
