# Our own assessment. Home Assistant grades only the integrations that it ships.
rules:
  # Bronze
  action-setup: done
  appropriate-polling: done
  brands:
    status: done
    comment: A custom integration ships its icon in brand/.
  common-modules: done
  config-flow: done
  config-flow-test-coverage: done
  dependency-transparency:
    status: exempt
    comment: >-
      The manifest has no requirements. The protocol library is bundled as source, and serialx
      comes with the usb integration.
  docs-actions: done
  docs-conditions: done
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers: done
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure:
    status: done
    comment: A group is the exception, since nobody answers a broadcast.
  test-before-setup:
    status: exempt
    comment: >-
      Home Assistant retries a failed set-up at intervals that grow to ten minutes, which is too
      slow for a monitor on a switched socket. Set-up polls once, and goes on with unavailable
      entities if nothing answers. What waiting cannot cure raises an error or a repair issue.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable: done
  integration-owner:
    status: todo
    comment: The project has no public address yet, so there is no account to name.
  log-when-unavailable: done
  parallel-updates: done
  reauthentication-flow: done
  test-coverage: done

  # Gold
  devices: done
  diagnostics: done
  discovery:
    status: done
    comment: >-
      The flat panels are heard over SDAP once the integration is loaded. The other models do not
      advertise, and a USB adapter says nothing of what is behind it.
  discovery-update-info: done
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: exempt
    comment: An entry is one device.
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations:
    status: done
    comment: Each message is translated. The detail that the library adds to it is in English.
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: exempt
    comment: An entry is one device, which goes with it.

  # Platinum
  async-dependency: done
  inject-websession:
    status: exempt
    comment: >-
      A BRAVIA's key must not pass through a shared session's cookies, and its connections must not
      be kept open. So the library has a session of its own for each display with a key.
  strict-typing: done
