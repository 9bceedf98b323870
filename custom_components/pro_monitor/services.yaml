apply:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    settings:
      required: true
      example: '{power: true, input: hdmi, contrast: 70}'
      selector:
        object:

video_wall:
  fields:
    layout:
      required: true
      selector:
        select:
          options:
          - 'off'
          - 2x2
          - 3x3
          - 4x4
          - 1x2
          - 1x3
          - 1x4
          - 2x1
          - 3x1
          - 4x1
          translation_key: layout
    displays:
      required: true
      selector:
        entity:
          multiple: true
          reorder: true
          filter:
            integration: pro_monitor
            domain: media_player
    format:
      selector:
        select:
          options:
          - tiles
          - window
          translation_key: format

step:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    level:
      required: true
      selector:
        select:
          options:
          - chroma
          - phase
          - brightness
          - contrast
          - aperture
          - volume
          translation_key: level
    amount:
      required: true
      selector:
        number:
          min: -128
          max: 127
          mode: box

read_memory:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    memory:
      required: true
      selector:
        number:
          min: 1
          max: 20
          mode: box

rename_memory:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    memory:
      required: true
      selector:
        number:
          min: 1
          max: 20
          mode: box
    name:
      required: true
      selector:
        text:

reset:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    scope:
      required: true
      selector:
        select:
          options:
          - white_balance_reset
          - preset_reset
          - sub_control_reset
          - picture_reset
          - picture_reset_fw50
          - all_reset
          - factory_reset
          - shutdown_log_reset
          translation_key: scope
    confirm:
      required: true
      default: false
      selector:
        boolean:

set_service_mode:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    enabled:
      required: true
      default: false
      selector:
        boolean:
    confirm:
      required: true
      default: false
      selector:
        boolean:

set_network:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    ip_setting_mode:
      selector:
        select:
          options:
          - dhcp
          - manual
          - speed
          translation_key: ip_setting_mode
    ip_address:
      selector:
        text:
    subnet_mask:
      selector:
        text:
    gateway:
      selector:
        text:
    dns_primary:
      selector:
        text:
    dns_secondary:
      selector:
        text:
    ethernet_speed:
      selector:
        select:
          options:
          - 100_full_duplex
          - 100_half_duplex
          - 10_full_duplex
          - 10_half_duplex
          - auto
          translation_key: ethernet_speed
    ethernet:
      selector:
        boolean:
    confirm:
      required: true
      default: false
      selector:
        boolean:

set_monitor_id:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    monitor_id:
      required: true
      selector:
        number:
          min: 0
          max: 99
          mode: box
    confirm:
      required: true
      default: false
      selector:
        boolean:

save_memory:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    memory:
      required: true
      selector:
        number:
          min: 1
          max: 20
          mode: box
    confirm:
      required: true
      default: false
      selector:
        boolean:

write_memory:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    memory:
      required: true
      selector:
        number:
          min: 1
          max: 20
          mode: box
    values:
      required: true
      example: '{contrast: 80, gamma: dicom}'
      selector:
        object:
    confirm:
      required: true
      default: false
      selector:
        boolean:

copy_white_balance:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    source:
      required: true
      selector:
        select:
          options:
          - d56
          - d65
          - d93
          - low2
          - low
          - high
          translation_key: source
    destination:
      required: true
      selector:
        select:
          options:
          - user1
          - user2
          - user3
          - user
          translation_key: destination
    confirm:
      required: true
      default: false
      selector:
        boolean:

send_command:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    command:
      required: true
      example: 6E
      selector:
        text:

backup:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    name:
      selector:
        text:
    overwrite:
      selector:
        boolean:
    all_places:
      selector:
        boolean:

restore:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    name:
      selector:
        text:
    backup:
      selector:
        object:
    confirm:
      required: true
      default: false
      selector:
        boolean:
    dry_run:
      selector:
        boolean:
    all_places:
      selector:
        boolean:

compare:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    name:
      selector:
        text:
    backup:
      selector:
        object:
    all_places:
      selector:
        boolean:

set_reference:
  target:
    entity:
      integration: pro_monitor
      domain: media_player
  fields:
    name:
      selector:
        text:
    backup:
      selector:
        object:

cancel_backup:
  target:
    entity:
      integration: pro_monitor
      domain: media_player

list_backups:

get_backup:
  fields:
    name:
      required: true
      selector:
        text:

delete_backup:
  fields:
    name:
      required: true
      selector:
        text:
