# Paste this into a new dashboard's raw configuration editor, and change the entity IDs to yours.
title: Monitors
views:
  - title: Overview
    path: overview
    type: sections
    max_columns: 3
    sections:
      - type: grid
        cards:
          - {type: heading, heading: Lobby display}
          - type: entities
            entities:
              - {entity: switch.lobby_display_power, name: Power}
              - {entity: select.lobby_display_input, name: Input}
              - {entity: number.lobby_display_contrast, name: Contrast}
              - {entity: number.lobby_display_brightness, name: Brightness}
              - {entity: number.lobby_display_chroma, name: Chroma}
              - {entity: number.lobby_display_volume, name: Volume}
              - {entity: switch.lobby_display_mute, name: Mute}
          - {type: heading, heading: All monitors}
          - {type: tile, entity: media_player.studio_monitor, state_content: source}
          - {type: tile, entity: media_player.theatre_monitor, state_content: source}
          - {type: tile, entity: media_player.edit_suite_crt, state_content: source}
          - {type: tile, entity: media_player.archive_crt, state_content: source}
          - {type: tile, entity: media_player.recovery_monitor, state_content: source}
          - {type: tile, entity: media_player.canteen_display, state_content: source}
          - {type: tile, entity: media_player.gallery_left}
          - {type: tile, entity: media_player.gallery_right}

  - title: Controls
    path: controls
    type: sections
    sections:
      - type: grid
        cards:
          - {type: heading, heading: Theatre monitor}
          - type: entities
            entities:
              - {entity: select.theatre_monitor_input, name: Input}
              - {entity: select.theatre_monitor_memory, name: Memory}
              - {entity: select.theatre_monitor_color_temperature, name: Color temperature}
              - {entity: select.theatre_monitor_gamma, name: Gamma}
              - {entity: number.theatre_monitor_contrast, name: Contrast}
              - {entity: number.theatre_monitor_brightness, name: Brightness}
              - {entity: number.theatre_monitor_chroma, name: Chroma}
      - type: grid
        cards:
          - {type: heading, heading: Edit suite CRT}
          - type: entities
            entities:
              - {entity: select.edit_suite_crt_input, name: Input}
              - {entity: number.edit_suite_crt_contrast, name: Contrast}
              - {entity: binary_sensor.edit_suite_crt_unsaved_changes, name: Unsaved changes}
              - {entity: button.edit_suite_crt_nv_ram_save, name: Save settings}
              - {entity: button.edit_suite_crt_degauss, name: Degauss}
              - {entity: switch.edit_suite_crt_remote_control, name: Remote control}

  - title: Tally
    path: tally
    type: sections
    sections:
      - type: grid
        cards:
          - {type: heading, heading: Tally lamps}
          - type: entities
            show_header_toggle: false
            entities:
              - {entity: switch.studio_monitor_tally, name: Studio}
              - {entity: switch.theatre_monitor_tally, name: Theatre}
              - {entity: switch.edit_suite_crt_tally, name: Edit suite}
              - {entity: switch.recovery_monitor_tally, name: Recovery}
              - {entity: switch.medical_monitors_tally, name: Group 1}

  - title: Health
    path: health
    type: sections
    sections:
      - type: grid
        cards:
          - {type: heading, heading: Lobby display}
          - {type: gauge, entity: sensor.lobby_display_temperature_1, name: Temperature, min: 0, max: 80}
          - {type: gauge, entity: sensor.lobby_display_temperature_power_supply, name: Power supply, min: 0, max: 80}
          - type: entities
            entities:
              - {entity: binary_sensor.lobby_display_signal, name: Signal}
              - {entity: sensor.lobby_display_operating_hours, name: Operating hours}
              - {entity: binary_sensor.lobby_display_inverter_alarm, name: Inverter}
              - {entity: binary_sensor.lobby_display_shutdown_fan, name: Shutdown by a fan}
              - {entity: binary_sensor.lobby_display_shutdown_temperature, name: Shutdown by heat}
              - {entity: binary_sensor.studio_monitor_advertised_error, name: Studio monitor}
