name: Bug
description: Something in the integration, the command or the library does not work.
body:
  - type: textarea
    id: seen
    attributes:
      label: What you did, what you expected, and what happened
    validations:
      required: true
  - type: input
    id: versions
    attributes:
      label: Versions of Pro Monitor and Home Assistant, and the monitor's model
    validations:
      required: true
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics
      description: >-
        Choose "Download diagnostics" on the monitor's device page. If a value is wrong, add the
        report of `promonitor verify` too.
