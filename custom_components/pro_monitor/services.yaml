# script/generate writes the fields that follow from the model tables.

apply:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    power:
      selector:
        boolean: {}
    input:
      selector:
        select:
          options:
          - {value: line_a, label: Line A}
          - {value: line_b, label: Line B}
          - {value: rgb_component, label: RGB/Component}
          - {value: option_1, label: Option 1}
          - {value: option_2, label: Option 2}
          - {value: composite, label: Composite}
          - {value: y_c, label: Y/C}
          - {value: rgb, label: RGB}
          - {value: component, label: Component}
          - {value: dvi, label: DVI}
          - {value: hd15, label: HD15}
          - {value: option_a_1, label: Option A-1}
          - {value: option_a_2, label: Option A-2}
          - {value: option_b_1, label: Option B-1}
          - {value: option_b_2, label: Option B-2}
          - {value: sdi, label: SDI}
          - {value: hdmi, label: HDMI}
          - {value: hd15_rgb, label: HD15 RGB}
          - {value: hd15_yuv, label: HD15 YUV}
          - {value: option_rgb, label: Option RGB}
          - {value: option_component, label: Option component}
          - {value: video, label: Video}
          - {value: s_video, label: S-Video}
          - {value: option_digital1, label: Option digital 1}
          - {value: option_digital2, label: Option digital 2}
          - {value: sdi_1, label: SDI 1}
          - {value: sdi_2, label: SDI 2}
          - {value: compo_rgb, label: Component/RGB}
          - {value: video_1, label: Video 1}
          - {value: video_2, label: Video 2}
          - {value: sdi_1_4k, label: SDI 1 4K}
          - {value: sdi_1_2k, label: SDI 1 2K}
          - {value: sdi_2_4k, label: SDI 2 4K}
          - {value: sdi_2_2k, label: SDI 2 2K}
          - {value: hdmi_1, label: HDMI 1}
          - {value: hdmi_2, label: HDMI 2}
          - {value: hdmi_3, label: HDMI 3}
          - {value: hdmi_4, label: HDMI 4}
          - {value: hdmi_5, label: HDMI 5}
          - {value: video_3, label: Video 3}
          - {value: component_1, label: Component 1}
          - {value: component_2, label: Component 2}
          - {value: component_3, label: Component 3}
          - {value: pc, label: PC}
          - {value: shared, label: Shared}
          - {value: mirroring, label: Mirroring}
          mode: dropdown
          custom_value: true
    channel:
      selector:
        select:
          options:
          - {value: '1', label: '1'}
          - {value: '2', label: '2'}
          - {value: '3', label: '3'}
          - {value: '4', label: '4'}
          - {value: '5', label: '5'}
          - {value: '6', label: '6'}
          - {value: '7', label: '7'}
          - {value: '8', label: '8'}
          - {value: '9', label: '9'}
          - {value: '10', label: '10'}
          - {value: '11', label: '11'}
          - {value: '12', label: '12'}
          - {value: '13', label: '13'}
          - {value: '14', label: '14'}
          - {value: '15', label: '15'}
          - {value: '16', label: '16'}
          - {value: '17', label: '17'}
          - {value: '18', label: '18'}
          - {value: '19', label: '19'}
          - {value: '20', label: '20'}
          - {value: '21', label: '21'}
          - {value: '22', label: '22'}
          - {value: '23', label: '23'}
          - {value: '24', label: '24'}
          - {value: '25', label: '25'}
          - {value: '26', label: '26'}
          - {value: '27', label: '27'}
          - {value: '28', label: '28'}
          - {value: '29', label: '29'}
          - {value: '30', label: '30'}
          - {value: '31', label: '31'}
          - {value: '32', label: '32'}
          - {value: '33', label: '33'}
          - {value: '34', label: '34'}
          - {value: '35', label: '35'}
          - {value: '36', label: '36'}
          - {value: '37', label: '37'}
          - {value: '38', label: '38'}
          - {value: '39', label: '39'}
          - {value: '40', label: '40'}
          - {value: '41', label: '41'}
          - {value: '42', label: '42'}
          - {value: '43', label: '43'}
          - {value: '44', label: '44'}
          - {value: '45', label: '45'}
          - {value: '46', label: '46'}
          - {value: '47', label: '47'}
          - {value: '48', label: '48'}
          - {value: '49', label: '49'}
          - {value: '50', label: '50'}
          - {value: '51', label: '51'}
          - {value: '52', label: '52'}
          - {value: '53', label: '53'}
          - {value: '54', label: '54'}
          - {value: '55', label: '55'}
          - {value: '56', label: '56'}
          - {value: '57', label: '57'}
          - {value: '58', label: '58'}
          - {value: '59', label: '59'}
          - {value: '60', label: '60'}
          - {value: '61', label: '61'}
          - {value: '62', label: '62'}
          - {value: '63', label: '63'}
          - {value: '64', label: '64'}
          - {value: '65', label: '65'}
          - {value: '66', label: '66'}
          - {value: '67', label: '67'}
          - {value: '68', label: '68'}
          - {value: '69', label: '69'}
          - {value: '70', label: '70'}
          - {value: '71', label: '71'}
          - {value: '72', label: '72'}
          - {value: '73', label: '73'}
          - {value: '74', label: '74'}
          - {value: '75', label: '75'}
          - {value: '76', label: '76'}
          - {value: '77', label: '77'}
          - {value: '78', label: '78'}
          - {value: '79', label: '79'}
          - {value: '80', label: '80'}
          - {value: '81', label: '81'}
          - {value: '82', label: '82'}
          - {value: '83', label: '83'}
          - {value: '84', label: '84'}
          - {value: '85', label: '85'}
          - {value: '86', label: '86'}
          - {value: '87', label: '87'}
          - {value: '88', label: '88'}
          - {value: '89', label: '89'}
          - {value: '90', label: '90'}
          - {value: '91', label: '91'}
          - {value: '92', label: '92'}
          - {value: '93', label: '93'}
          - {value: '94', label: '94'}
          - {value: '95', label: '95'}
          - {value: '96', label: '96'}
          - {value: '97', label: '97'}
          - {value: '98', label: '98'}
          - {value: '99', label: '99'}
          mode: dropdown
          custom_value: true
    memory:
      selector:
        select:
          options:
          - {value: default, label: Default}
          - {value: '1', label: '1'}
          - {value: '2', label: '2'}
          - {value: '3', label: '3'}
          - {value: '4', label: '4'}
          - {value: '5', label: '5'}
          - {value: '6', label: '6'}
          - {value: '7', label: '7'}
          - {value: '8', label: '8'}
          - {value: '9', label: '9'}
          - {value: '10', label: '10'}
          - {value: '11', label: '11'}
          - {value: '12', label: '12'}
          - {value: '13', label: '13'}
          - {value: '14', label: '14'}
          - {value: '15', label: '15'}
          - {value: '16', label: '16'}
          - {value: '17', label: '17'}
          - {value: '18', label: '18'}
          - {value: '19', label: '19'}
          - {value: '20', label: '20'}
          mode: dropdown
          custom_value: true
    volume:
      selector:
        number: {min: 0, max: 65535, mode: box}
    mute:
      selector:
        boolean: {}
    contrast:
      selector:
        number: {min: 0, max: 65535, mode: box}
    brightness:
      selector:
        number: {min: 0, max: 65535, mode: box}
    aperture:
      selector:
        number: {min: 0, max: 65535, mode: box}
    aspect:
      selector:
        select:
          options:
          - {value: '4_3', label: '4:3'}
          - {value: '16_9', label: '16:9'}
          - {value: wide_zoom, label: Wide zoom}
          - {value: zoom, label: Zoom}
          - {value: full, label: Full}
          - {value: normal, label: Normal}
          - {value: full_1, label: Full 1}
          - {value: full_2, label: Full 2}
          - {value: pc_normal, label: PC normal}
          - {value: pc_full_1, label: PC full 1}
          - {value: pc_full_2, label: PC full 2}
          mode: dropdown
          custom_value: false
    backlight:
      selector:
        number: {min: 0, max: 100, mode: box}
    blue_only:
      selector:
        boolean: {}
    chroma:
      selector:
        number: {min: 0, max: 65535, mode: box}
    color_temperature:
      selector:
        select:
          options:
          - {value: 9300k, label: 9300 K}
          - {value: 6500k, label: 6500 K}
          - {value: 5600k, label: 5600 K}
          - {value: user, label: User}
          - {value: d56, label: D56}
          - {value: d65, label: D65}
          - {value: d93, label: D93}
          - {value: user1, label: User 1}
          - {value: user2, label: User 2}
          - {value: user3, label: User 3}
          - {value: low2, label: Low 2}
          - {value: low, label: Low}
          - {value: high, label: High}
          - {value: cool, label: Cool}
          - {value: neutral, label: Neutral}
          - {value: warm, label: Warm}
          - {value: custom, label: Custom}
          mode: dropdown
          custom_value: false
    external_sync:
      selector:
        boolean: {}
    gamma:
      selector:
        select:
          options:
          - {value: '2_6', label: '2.6'}
          - {value: '2_4', label: '2.4'}
          - {value: '2_2', label: '2.2'}
          - {value: '2_0', label: '2.0'}
          - {value: dicom, label: DICOM}
          - {value: '1_8', label: '1.8'}
          - {value: high, label: High}
          - {value: mid, label: Mid}
          - {value: low, label: Low}
          mode: dropdown
          custom_value: false
    marker:
      selector:
        boolean: {}
    mono:
      selector:
        boolean: {}
    native_scan:
      selector:
        boolean: {}
    overscan:
      selector:
        select:
          options:
          - {value: 'off', label: 'Off'}
          - {value: 'on', label: 'On'}
          - {value: auto, label: Auto}
          mode: dropdown
          custom_value: true
    phase:
      selector:
        number: {min: -255, max: 65535, mode: box}
    picture_mode:
      selector:
        select:
          options:
          - {value: standard, label: Standard}
          - {value: vivid, label: Vivid}
          - {value: custom, label: Custom}
          - {value: tc_control, label: TC control}
          - {value: conference, label: Conference}
          - {value: cinema, label: Cinema}
          - {value: cinema_2, label: Cinema 2}
          - {value: sports, label: Sports}
          - {value: game, label: Game}
          - {value: graphics, label: Graphics}
          - {value: photo, label: Photo}
          mode: dropdown
          custom_value: false
    remote_control:
      selector:
        boolean: {}
    scan:
      selector:
        select:
          options:
          - {value: normal, label: Normal}
          - {value: over, label: Over}
          - {value: full, label: Full}
          - {value: native, label: Native}
          - {value: zoom, label: Zoom}
          - {value: under, label: Under}
          - {value: over_mat, label: Over mat}
          mode: dropdown
          custom_value: false
    sharpness:
      selector:
        number: {min: 0, max: 255, mode: box}
    tally:
      selector:
        boolean: {}
    tally_red:
      selector:
        boolean: {}
    time_code:
      selector:
        boolean: {}
    underscan:
      selector:
        boolean: {}
    settings:
      selector:
        object:
          fields:
            dvi_in_5v:
              label: 5 V on DVI in
              selector:
                boolean: {}
            dvi_out_5v:
              label: 5 V on DVI out
              selector:
                boolean: {}
            active_picture:
              label: Active picture
              selector:
                select:
                  options:
                  - {value: left_main, label: Left or main}
                  - {value: right_sub, label: Right or sub}
                  mode: dropdown
                  custom_value: false
            address_menu:
              label: Address menu
              selector:
                boolean: {}
            aperture_correction:
              label: Aperture correction
              selector:
                boolean: {}
            area_marker_1:
              label: Area marker 1
              selector:
                boolean: {}
            area_marker_2:
              label: Area marker 2
              selector:
                boolean: {}
            aspect_for_4_3:
              label: Aspect for 4:3 sources
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: wide_zoom, label: Wide zoom}
                  - {value: normal, label: Normal}
                  mode: dropdown
                  custom_value: false
            aspect_marker:
              label: Aspect marker
              selector:
                boolean: {}
            aspect_marker_line:
              label: Aspect marker line
              selector:
                boolean: {}
            audio_delay:
              label: Audio delay
              selector:
                number: {min: 0, max: 120, mode: box}
            audio_level_meter:
              label: Audio level meter
              selector:
                boolean: {}
            auto_chroma:
              label: Auto chroma
              selector:
                boolean: {}
            auto_screen_adjust:
              label: Auto screen adjust
              selector:
                boolean: {}
            auto_shut_off:
              label: Auto shut off
              selector:
                boolean: {}
            auto_status_display:
              label: Auto status display
              selector:
                boolean: {}
            auto_sync_detect:
              label: Auto sync detect
              selector:
                boolean: {}
            auto_wide:
              label: Auto wide
              selector:
                boolean: {}
            background:
              label: Background
              selector:
                select:
                  options:
                  - {value: gray, label: Gray}
                  - {value: dark_gray, label: Dark gray}
                  - {value: black, label: Black}
                  mode: dropdown
                  custom_value: false
            balance:
              label: Balance
              selector:
                number: {min: 0, max: 100, mode: box}
            bass:
              label: Bass
              selector:
                number: {min: 0, max: 100, mode: box}
            blanking_black:
              label: Blanking black
              selector:
                boolean: {}
            blanking_half:
              label: Blanking half
              selector:
                boolean: {}
            blend:
              label: Blend
              selector:
                boolean: {}
            blue_bias:
              label: Blue bias
              selector:
                number: {min: -1024, max: 65535, mode: box}
            blue_cutoff:
              label: Blue cutoff
              selector:
                boolean: {}
            blue_gain:
              label: Blue gain
              selector:
                number: {min: 0, max: 65535, mode: box}
            blue_gain_cool:
              label: Blue gain cool
              selector:
                number: {min: 0, max: 30, mode: box}
            blue_gain_custom:
              label: Blue gain custom
              selector:
                number: {min: 0, max: 30, mode: box}
            blue_gain_neutral:
              label: Blue gain neutral
              selector:
                number: {min: 0, max: 30, mode: box}
            blue_gain_warm:
              label: Blue gain warm
              selector:
                number: {min: 0, max: 30, mode: box}
            brightness_boost:
              label: Brightness boost
              selector:
                boolean: {}
            butterfly:
              label: Butterfly
              selector:
                boolean: {}
            camera_focus:
              label: Camera focus
              selector:
                boolean: {}
            center_marker:
              label: Center marker
              selector:
                boolean: {}
            character_mute:
              label: Character mute
              selector:
                boolean: {}
            chroma_up:
              label: Chroma up
              selector:
                boolean: {}
            cinema_drive:
              label: Cinema drive
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: 'off', label: 'Off'}
                  mode: dropdown
                  custom_value: false
            clock_display:
              label: Clock display
              selector:
                boolean: {}
            clock_time:
              label: Clock time
              selector:
                text: {}
            color_adjust:
              label: Color adjust
              selector:
                boolean: {}
            color_correct:
              label: Color correct
              selector:
                boolean: {}
            color_matrix_hd15_1080i:
              label: Color matrix HD15 1080i
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_hd15_480i:
              label: Color matrix HD15 480i
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_hd15_480p:
              label: Color matrix HD15 480p
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_hd15_720p:
              label: Color matrix HD15 720p
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_option_1080i:
              label: Color matrix option 1080i
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_option_480i:
              label: Color matrix option 480i
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_option_480p:
              label: Color matrix option 480p
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_option_720p:
              label: Color matrix option 720p
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_space:
              label: Color space
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: itu_709, label: ITU-709}
                  - {value: ebu, label: EBU}
                  - {value: smpte_c, label: SMPTE-C}
                  mode: dropdown
                  custom_value: false
            color_system:
              label: Color system
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: ntsc, label: NTSC}
                  - {value: ntsc4_43, label: NTSC 4.43}
                  - {value: pal, label: PAL}
                  - {value: pal_m, label: PAL-M}
                  - {value: pal_n, label: PAL-N}
                  - {value: pal60, label: PAL 60}
                  mode: dropdown
                  custom_value: false
            comb_filter:
              label: Comb filter
              selector:
                boolean: {}
            component_level:
              label: Component level
              selector:
                select:
                  options:
                  - {value: smpte, label: SMPTE}
                  - {value: beta_0, label: Beta 0}
                  - {value: beta_7_5, label: Beta 7.5}
                  mode: dropdown
                  custom_value: false
            computer_detect_dvi:
              label: Computer detect DVI
              selector:
                select:
                  options:
                  - {value: preset1, label: Preset 1}
                  - {value: preset2, label: Preset 2}
                  - {value: preset3, label: Preset 3}
                  - {value: preset4, label: Preset 4}
                  - {value: preset5, label: Preset 5}
                  - {value: preset6, label: Preset 6}
                  - {value: preset7, label: Preset 7}
                  - {value: preset8, label: Preset 8}
                  - {value: preset9, label: Preset 9}
                  mode: dropdown
                  custom_value: false
            computer_detect_hd15:
              label: Computer detect HD15
              selector:
                select:
                  options:
                  - {value: preset1, label: Preset 1}
                  - {value: preset2, label: Preset 2}
                  - {value: preset3, label: Preset 3}
                  - {value: preset4, label: Preset 4}
                  - {value: preset5, label: Preset 5}
                  - {value: preset6, label: Preset 6}
                  mode: dropdown
                  custom_value: false
            control_mode:
              label: Control mode
              selector:
                select:
                  options:
                  - {value: main_and_remote, label: Main and remote}
                  - {value: main, label: Main}
                  - {value: remote, label: Remote}
                  - {value: all_off, label: All off}
                  - {value: limited, label: Limited}
                  mode: dropdown
                  custom_value: false
            default_input:
              label: Default input
              selector:
                select:
                  options:
                  - {value: last_memory, label: Last memory}
                  - {value: option, label: Option}
                  mode: dropdown
                  custom_value: false
            default_volume:
              label: Default volume
              selector:
                number: {min: 0, max: 100, mode: box}
            dot_phase:
              label: Dot phase
              selector:
                number: {min: -30, max: 63, mode: box}
            dynamic_picture:
              label: Dynamic picture
              selector:
                boolean: {}
            eco_mode:
              label: ECO mode
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: eco_high, label: ECO high}
                  - {value: eco_low, label: ECO low}
                  mode: dropdown
                  custom_value: false
            f1:
              label: F1
              selector:
                boolean: {}
            f2:
              label: F2
              selector:
                boolean: {}
            f3:
              label: F3
              selector:
                boolean: {}
            f4:
              label: F4
              selector:
                boolean: {}
            flicker_free:
              label: Flicker free
              selector:
                boolean: {}
            flip_h:
              label: Flip H
              selector:
                boolean: {}
            flip_hv:
              label: Flip H/V
              selector:
                boolean: {}
            flip_v:
              label: Flip V
              selector:
                boolean: {}
            force_status_display:
              label: Force status display
              selector:
                boolean: {}
            format_display:
              label: Format display
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: 'on', label: 'On'}
                  - {value: 'off', label: 'Off'}
                  mode: dropdown
                  custom_value: false
            green_bias:
              label: Green bias
              selector:
                number: {min: -1024, max: 65535, mode: box}
            green_cutoff:
              label: Green cutoff
              selector:
                boolean: {}
            green_gain:
              label: Green gain
              selector:
                number: {min: 0, max: 65535, mode: box}
            green_gain_cool:
              label: Green gain cool
              selector:
                number: {min: 0, max: 30, mode: box}
            green_gain_custom:
              label: Green gain custom
              selector:
                number: {min: 0, max: 30, mode: box}
            green_gain_neutral:
              label: Green gain neutral
              selector:
                number: {min: 0, max: 30, mode: box}
            green_gain_warm:
              label: Green gain warm
              selector:
                number: {min: 0, max: 30, mode: box}
            h_delay:
              label: H delay
              selector:
                boolean: {}
            hv_delay:
              label: H/V delay
              selector:
                boolean: {}
            hd15_out:
              label: HD15 out
              selector:
                select:
                  options:
                  - {value: main, label: Main}
                  - {value: option, label: Option}
                  - {value: mute, label: Mute}
                  mode: dropdown
                  custom_value: false
            ip_mode:
              label: I/P mode
              selector:
                select:
                  options:
                  - {value: inter_field, label: Inter field}
                  - {value: field_merge, label: Field merge}
                  - {value: line_doubler, label: Line doubler}
                  mode: dropdown
                  custom_value: false
            id_display:
              label: ID display
              selector:
                boolean: {}
            id_flash:
              label: ID flash
              selector:
                boolean: {}
            index_number:
              label: Index number
              selector:
                number: {min: 1, max: 255, mode: box}
            input_enabled_dvi:
              label: Input enabled DVI
              selector:
                boolean: {}
            input_enabled_hd15:
              label: Input enabled HD15
              selector:
                boolean: {}
            input_enabled_rgb:
              label: Input enabled RGB
              selector:
                boolean: {}
            input_enabled_y_c:
              label: Input enabled Y/C
              selector:
                boolean: {}
            input_enabled_component:
              label: Input enabled component
              selector:
                boolean: {}
            input_enabled_composite:
              label: Input enabled composite
              selector:
                boolean: {}
            input_enabled_option_a_1:
              label: Input enabled option A 1
              selector:
                boolean: {}
            input_enabled_option_a_2:
              label: Input enabled option A 2
              selector:
                boolean: {}
            input_enabled_option_b_1:
              label: Input enabled option B 1
              selector:
                boolean: {}
            input_enabled_option_b_2:
              label: Input enabled option B 2
              selector:
                boolean: {}
            input_skip_dvi:
              label: Input skip DVI
              selector:
                boolean: {}
            input_skip_hd15:
              label: Input skip HD15
              selector:
                boolean: {}
            input_skip_hdmi:
              label: Input skip HDMI
              selector:
                boolean: {}
            input_skip_s_video:
              label: Input skip S-Video
              selector:
                boolean: {}
            input_skip_video:
              label: Input skip video
              selector:
                boolean: {}
            interlace:
              label: Interlace
              selector:
                boolean: {}
            key_inhibit:
              label: Key inhibit
              selector:
                boolean: {}
            led:
              label: LED
              selector:
                boolean: {}
            led_mode:
              label: LED mode
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: dark, label: Dark}
                  - {value: simple_response, label: Simple response}
                  - {value: auto_brightness_adjust, label: Auto brightness adjust}
                  - {value: demo, label: Demo}
                  mode: dropdown
                  custom_value: false
            language:
              label: Language
              selector:
                select:
                  options:
                  - {value: english, label: English}
                  - {value: german, label: German}
                  - {value: french, label: French}
                  - {value: italian, label: Italian}
                  - {value: spanish, label: Spanish}
                  - {value: japanese, label: Japanese}
                  - {value: chinese, label: Chinese}
                  - {value: russian, label: Russian}
                  mode: dropdown
                  custom_value: false
            light_sensor:
              label: Light sensor
              selector:
                boolean: {}
            logo_illumination:
              label: Logo illumination
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: low, label: Low}
                  - {value: high, label: High}
                  mode: dropdown
                  custom_value: false
            logo_position:
              label: Logo position
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: landscape, label: Landscape}
                  - {value: portrait, label: Portrait}
                  mode: dropdown
                  custom_value: false
            manual_brightness:
              label: Manual brightness
              selector:
                boolean: {}
            manual_chroma:
              label: Manual chroma
              selector:
                boolean: {}
            manual_contrast:
              label: Manual contrast
              selector:
                boolean: {}
            manual_phase:
              label: Manual phase
              selector:
                boolean: {}
            marker_level:
              label: Marker level
              selector:
                select:
                  options:
                  - {value: '1', label: '1'}
                  - {value: '2', label: '2'}
                  mode: dropdown
                  custom_value: false
            marker_mat:
              label: Marker mat
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: half, label: Half}
                  mode: dropdown
                  custom_value: false
            marker_ratio:
              label: Marker ratio
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: '4_3', label: '4:3'}
                  - {value: '16_9', label: '16:9'}
                  - {value: '15_9', label: '15:9'}
                  - {value: '14_9', label: '14:9'}
                  - {value: '13_9', label: '13:9'}
                  - {value: '1_85_1', label: '1.85:1'}
                  - {value: '2_35_1', label: '2.35:1'}
                  - {value: 1_85_1_and_4_3, label: '1.85:1 and 4:3'}
                  mode: dropdown
                  custom_value: false
            max_volume:
              label: Max volume
              selector:
                select:
                  options:
                  - {value: '50', label: '50'}
                  - {value: '70', label: '70'}
                  - {value: '100', label: '100'}
                  mode: dropdown
                  custom_value: false
            memory_name_1:
              label: Memory name 1
              selector:
                text: {}
            memory_name_10:
              label: Memory name 10
              selector:
                text: {}
            memory_name_11:
              label: Memory name 11
              selector:
                text: {}
            memory_name_12:
              label: Memory name 12
              selector:
                text: {}
            memory_name_13:
              label: Memory name 13
              selector:
                text: {}
            memory_name_14:
              label: Memory name 14
              selector:
                text: {}
            memory_name_15:
              label: Memory name 15
              selector:
                text: {}
            memory_name_16:
              label: Memory name 16
              selector:
                text: {}
            memory_name_17:
              label: Memory name 17
              selector:
                text: {}
            memory_name_18:
              label: Memory name 18
              selector:
                text: {}
            memory_name_19:
              label: Memory name 19
              selector:
                text: {}
            memory_name_2:
              label: Memory name 2
              selector:
                text: {}
            memory_name_20:
              label: Memory name 20
              selector:
                text: {}
            memory_name_3:
              label: Memory name 3
              selector:
                text: {}
            memory_name_4:
              label: Memory name 4
              selector:
                text: {}
            memory_name_5:
              label: Memory name 5
              selector:
                text: {}
            memory_name_6:
              label: Memory name 6
              selector:
                text: {}
            memory_name_7:
              label: Memory name 7
              selector:
                text: {}
            memory_name_8:
              label: Memory name 8
              selector:
                text: {}
            memory_name_9:
              label: Memory name 9
              selector:
                text: {}
            meter:
              label: Meter
              selector:
                boolean: {}
            meter_kind:
              label: Meter kind
              selector:
                select:
                  options:
                  - {value: waveform, label: Waveform}
                  - {value: audio_level, label: Audio level}
                  mode: dropdown
                  custom_value: false
            meter_position:
              label: Meter position
              selector:
                select:
                  options:
                  - {value: '1', label: '1'}
                  - {value: '2', label: '2'}
                  - {value: '3', label: '3'}
                  - {value: '4', label: '4'}
                  mode: dropdown
                  custom_value: false
            mirror_image:
              label: Mirror image
              selector:
                boolean: {}
            multi_display:
              label: Multi display
              selector:
                boolean: {}
            multi_display_mode:
              label: Multi display mode
              selector:
                select:
                  options:
                  - {value: pip, label: PIP}
                  - {value: pop, label: POP}
                  - {value: side_by_side, label: Side by side}
                  - {value: 'off', label: 'Off'}
                  - {value: pip_pop, label: PIP/POP}
                  mode: dropdown
                  custom_value: false
            ntsc_setup:
              label: NTSC setup
              selector:
                select:
                  options:
                  - {value: ntsc_0, label: NTSC 0}
                  - {value: ntsc_7_5, label: NTSC 7.5}
                  mode: dropdown
                  custom_value: false
            noise_reduction:
              label: Noise reduction
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: low, label: Low}
                  - {value: mid, label: Mid}
                  - {value: high, label: High}
                  mode: dropdown
                  custom_value: false
            off_timer_friday:
              label: Off timer Friday
              selector:
                text: {}
            off_timer_friday_enabled:
              label: Off timer Friday enabled
              selector:
                boolean: {}
            off_timer_monday:
              label: Off timer Monday
              selector:
                text: {}
            off_timer_monday_enabled:
              label: Off timer Monday enabled
              selector:
                boolean: {}
            off_timer_saturday:
              label: Off timer Saturday
              selector:
                text: {}
            off_timer_saturday_enabled:
              label: Off timer Saturday enabled
              selector:
                boolean: {}
            off_timer_sunday:
              label: Off timer Sunday
              selector:
                text: {}
            off_timer_sunday_enabled:
              label: Off timer Sunday enabled
              selector:
                boolean: {}
            off_timer_thursday:
              label: Off timer Thursday
              selector:
                text: {}
            off_timer_thursday_enabled:
              label: Off timer Thursday enabled
              selector:
                boolean: {}
            off_timer_tuesday:
              label: Off timer Tuesday
              selector:
                text: {}
            off_timer_tuesday_enabled:
              label: Off timer Tuesday enabled
              selector:
                boolean: {}
            off_timer_wednesday:
              label: Off timer Wednesday
              selector:
                text: {}
            off_timer_wednesday_enabled:
              label: Off timer Wednesday enabled
              selector:
                boolean: {}
            off_timer_every_day:
              label: Off timer every day
              selector:
                text: {}
            off_timer_every_day_enabled:
              label: Off timer every day enabled
              selector:
                boolean: {}
            on_screen_logo:
              label: On screen logo
              selector:
                boolean: {}
            on_timer_friday:
              label: On timer Friday
              selector:
                text: {}
            on_timer_friday_enabled:
              label: On timer Friday enabled
              selector:
                boolean: {}
            on_timer_monday:
              label: On timer Monday
              selector:
                text: {}
            on_timer_monday_enabled:
              label: On timer Monday enabled
              selector:
                boolean: {}
            on_timer_saturday:
              label: On timer Saturday
              selector:
                text: {}
            on_timer_saturday_enabled:
              label: On timer Saturday enabled
              selector:
                boolean: {}
            on_timer_sunday:
              label: On timer Sunday
              selector:
                text: {}
            on_timer_sunday_enabled:
              label: On timer Sunday enabled
              selector:
                boolean: {}
            on_timer_thursday:
              label: On timer Thursday
              selector:
                text: {}
            on_timer_thursday_enabled:
              label: On timer Thursday enabled
              selector:
                boolean: {}
            on_timer_tuesday:
              label: On timer Tuesday
              selector:
                text: {}
            on_timer_tuesday_enabled:
              label: On timer Tuesday enabled
              selector:
                boolean: {}
            on_timer_wednesday:
              label: On timer Wednesday
              selector:
                text: {}
            on_timer_wednesday_enabled:
              label: On timer Wednesday enabled
              selector:
                boolean: {}
            on_timer_every_day:
              label: On timer every day
              selector:
                text: {}
            on_timer_every_day_enabled:
              label: On timer every day enabled
              selector:
                boolean: {}
            option_rgb_mode:
              label: Option RGB mode
              selector:
                select:
                  options:
                  - {value: rgb, label: RGB}
                  - {value: component, label: Component}
                  mode: dropdown
                  custom_value: false
            option_external_sync:
              label: Option external sync
              selector:
                boolean: {}
            option_gamma:
              label: Option gamma
              selector:
                boolean: {}
            pap:
              label: Picture and picture
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: p_and_p, label: P&P}
                  - {value: pinp, label: PinP}
                  mode: dropdown
                  custom_value: false
            picture_delay:
              label: Picture delay
              selector:
                select:
                  options:
                  - {value: mode_0, label: Mode 0}
                  - {value: mode_1, label: Mode 1}
                  - {value: mode_2, label: Mode 2}
                  mode: dropdown
                  custom_value: false
            picture_mute:
              label: Picture mute
              selector:
                boolean: {}
            picture_size:
              label: Picture size
              selector:
                number: {min: 0, max: 14, mode: box}
            pitch:
              label: Pitch
              selector:
                number: {min: -100, max: 100, mode: box}
            pixel_mapping_component:
              label: Pixel mapping component
              selector:
                select:
                  options:
                  - {value: 712x483_702x576, label: 712x483 / 702x576}
                  - {value: 720x487_720x576, label: 720x487 / 720x576}
                  mode: dropdown
                  custom_value: false
            pixel_mapping_composite:
              label: Pixel mapping composite
              selector:
                select:
                  options:
                  - {value: 712x483_702x576, label: 712x483 / 702x576}
                  - {value: 720x487_720x576, label: 720x487 / 720x576}
                  mode: dropdown
                  custom_value: false
            pixel_zoom:
              label: Pixel zoom
              selector:
                boolean: {}
            power_management:
              label: Power management
              selector:
                boolean: {}
            power_saving:
              label: Power saving
              selector:
                boolean: {}
            power_saving_mode:
              label: Power saving mode
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: low, label: Low}
                  - {value: high, label: High}
                  - {value: picture_off, label: Picture off}
                  mode: dropdown
                  custom_value: false
            power_on_delay:
              label: Power-on delay
              selector:
                number: {min: 0, max: 120, mode: box}
            priority_signal_hd15:
              label: Priority signal HD15
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: rgb, label: RGB}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            priority_signal_option:
              label: Priority signal option
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: rgb, label: RGB}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            rgb_mode:
              label: RGB mode
              selector:
                select:
                  options:
                  - {value: rgb, label: RGB}
                  - {value: component, label: Component}
                  mode: dropdown
                  custom_value: false
            rgb_range:
              label: RGB range
              selector:
                select:
                  options:
                  - {value: full, label: Full}
                  - {value: limited, label: Limited}
                  mode: dropdown
                  custom_value: false
            rgb_signal_dvi:
              label: RGB signal DVI
              selector:
                select:
                  options:
                  - {value: video, label: Video}
                  - {value: pc, label: PC}
                  mode: dropdown
                  custom_value: false
            rgb_signal_hd15:
              label: RGB signal HD15
              selector:
                select:
                  options:
                  - {value: video, label: Video}
                  - {value: pc, label: PC}
                  mode: dropdown
                  custom_value: false
            rgb_signal_hdmi:
              label: RGB signal HDMI
              selector:
                select:
                  options:
                  - {value: video, label: Video}
                  - {value: pc, label: PC}
                  mode: dropdown
                  custom_value: false
            red_bias:
              label: Red bias
              selector:
                number: {min: -1024, max: 65535, mode: box}
            red_cutoff:
              label: Red cutoff
              selector:
                boolean: {}
            red_gain:
              label: Red gain
              selector:
                number: {min: 0, max: 65535, mode: box}
            red_gain_cool:
              label: Red gain cool
              selector:
                number: {min: 0, max: 30, mode: box}
            red_gain_custom:
              label: Red gain custom
              selector:
                number: {min: 0, max: 30, mode: box}
            red_gain_neutral:
              label: Red gain neutral
              selector:
                number: {min: 0, max: 30, mode: box}
            red_gain_warm:
              label: Red gain warm
              selector:
                number: {min: 0, max: 30, mode: box}
            sdi_audio:
              label: SDI audio
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: ch1, label: CH1}
                  - {value: ch2, label: CH2}
                  - {value: ch3, label: CH3}
                  - {value: ch4, label: CH4}
                  - {value: ch5, label: CH5}
                  - {value: ch6, label: CH6}
                  - {value: ch7, label: CH7}
                  - {value: ch8, label: CH8}
                  - {value: ch9, label: CH9}
                  - {value: ch10, label: CH10}
                  - {value: ch11, label: CH11}
                  - {value: ch12, label: CH12}
                  - {value: ch13, label: CH13}
                  - {value: ch14, label: CH14}
                  - {value: ch15, label: CH15}
                  - {value: ch16, label: CH16}
                  - {value: ch1_ch2, label: CH1 + CH2}
                  - {value: ch3_ch4, label: CH3 + CH4}
                  - {value: ch5_ch6, label: CH5 + CH6}
                  - {value: ch7_ch8, label: CH7 + CH8}
                  - {value: ch9_ch10, label: CH9 + CH10}
                  - {value: ch11_ch12, label: CH11 + CH12}
                  - {value: ch13_ch14, label: CH13 + CH14}
                  - {value: ch15_ch16, label: CH15 + CH16}
                  mode: dropdown
                  custom_value: false
            safe_area:
              label: Safe area
              selector:
                boolean: {}
            scene_setting:
              label: Scene setting
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: auto_24p_sync, label: Auto 24p sync}
                  - {value: general, label: General}
                  mode: dropdown
                  custom_value: false
            screen_saver:
              label: Screen saver
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: all_white, label: All white}
                  - {value: sweep, label: Sweep}
                  - {value: standby, label: Standby}
                  mode: dropdown
                  custom_value: true
            screen_saver_time:
              label: Screen saver time
              selector:
                select:
                  options:
                  - {value: 30_minutes, label: 30 minutes}
                  - {value: 1_hour, label: 1 hour}
                  - {value: 2_hours, label: 2 hours}
                  - {value: 3_hours, label: 3 hours}
                  - {value: 4_hours, label: 4 hours}
                  - {value: 5_hours, label: 5 hours}
                  - {value: 6_hours, label: 6 hours}
                  - {value: 7_hours, label: 7 hours}
                  - {value: 8_hours, label: 8 hours}
                  - {value: 9_hours, label: 9 hours}
                  - {value: 10_hours, label: 10 hours}
                  - {value: 11_hours, label: 11 hours}
                  - {value: 12_hours, label: 12 hours}
                  - {value: 13_hours, label: 13 hours}
                  - {value: 14_hours, label: 14 hours}
                  - {value: 15_hours, label: 15 hours}
                  - {value: 16_hours, label: 16 hours}
                  - {value: 17_hours, label: 17 hours}
                  - {value: 18_hours, label: 18 hours}
                  - {value: 19_hours, label: 19 hours}
                  - {value: 20_hours, label: 20 hours}
                  - {value: 21_hours, label: 21 hours}
                  - {value: 22_hours, label: 22 hours}
                  - {value: 23_hours, label: 23 hours}
                  mode: dropdown
                  custom_value: false
            shift_h:
              label: Shift H
              selector:
                number: {min: -255, max: 255, mode: box}
            shift_v:
              label: Shift V
              selector:
                number: {min: -255, max: 255, mode: box}
            side_by_side:
              label: Side by side
              selector:
                boolean: {}
            silent_mode:
              label: Silent mode
              selector:
                boolean: {}
            size_h:
              label: Size H
              selector:
                number: {min: -100, max: 100, mode: box}
            size_v:
              label: Size V
              selector:
                number: {min: -255, max: 255, mode: box}
            sleep_timer:
              label: Sleep timer
              selector:
                number: {min: 0, max: 255, mode: box}
            sound_mode:
              label: Sound mode
              selector:
                select:
                  options:
                  - {value: dynamic, label: Dynamic}
                  - {value: standard, label: Standard}
                  - {value: custom, label: Custom}
                  - {value: cinema, label: Cinema}
                  - {value: sports, label: Sports}
                  - {value: music, label: Music}
                  - {value: game, label: Game}
                  mode: dropdown
                  custom_value: false
            speaker_out:
              label: Speaker out
              selector:
                boolean: {}
            splash_logo:
              label: Splash logo
              selector:
                boolean: {}
            standby_enable:
              label: Standby enable
              selector:
                boolean: {}
            standby_power:
              label: Standby power
              selector:
                select:
                  options:
                  - {value: standard, label: Standard}
                  - {value: low, label: Low}
                  mode: dropdown
                  custom_value: false
            status_display:
              label: Status display
              selector:
                boolean: {}
            sub_brightness:
              label: Sub brightness
              selector:
                number: {min: -50, max: 50, mode: box}
            sub_chroma:
              label: Sub chroma
              selector:
                number: {min: 0, max: 100, mode: box}
            sub_contrast:
              label: Sub contrast
              selector:
                number: {min: 0, max: 100, mode: box}
            sub_frame:
              label: Sub frame
              selector:
                select:
                  options:
                  - {value: right, label: Right}
                  - {value: left, label: Left}
                  mode: dropdown
                  custom_value: false
            sub_input:
              label: Sub input
              selector:
                select:
                  options:
                  - {value: composite, label: Composite}
                  - {value: y_c, label: Y/C}
                  - {value: rgb, label: RGB}
                  - {value: component, label: Component}
                  - {value: dvi, label: DVI}
                  - {value: hd15, label: HD15}
                  - {value: option_a_1, label: Option A-1}
                  - {value: option_a_2, label: Option A-2}
                  - {value: option_b_1, label: Option B-1}
                  - {value: option_b_2, label: Option B-2}
                  - {value: wave_form, label: Wave form}
                  - {value: 'off', label: 'Off'}
                  mode: dropdown
                  custom_value: false
            sub_phase:
              label: Sub phase
              selector:
                number: {min: -50, max: 50, mode: box}
            sub_position:
              label: Sub position
              selector:
                select:
                  options:
                  - {value: '1', label: '1'}
                  - {value: '2', label: '2'}
                  - {value: '3', label: '3'}
                  - {value: '4', label: '4'}
                  mode: dropdown
                  custom_value: false
            sub_size:
              label: Sub size
              selector:
                select:
                  options:
                  - {value: '1', label: '1'}
                  - {value: '2', label: '2'}
                  - {value: '3', label: '3'}
                  - {value: large, label: Large}
                  - {value: small, label: Small}
                  mode: dropdown
                  custom_value: false
            surround:
              label: Surround
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: hall, label: Hall}
                  - {value: simulate, label: Simulate}
                  mode: dropdown
                  custom_value: false
            sync_mode:
              label: Sync mode
              selector:
                select:
                  options:
                  - {value: h_comp, label: H/Comp}
                  - {value: video, label: Video}
                  mode: dropdown
                  custom_value: false
            timer_mode:
              label: Timer mode
              selector:
                select:
                  options:
                  - {value: every_day, label: Every day}
                  - {value: day_of_week, label: Day of week}
                  mode: dropdown
                  custom_value: false
            treble:
              label: Treble
              selector:
                number: {min: 0, max: 100, mode: box}
            v_delay:
              label: V delay
              selector:
                boolean: {}
            volume_select:
              label: Volume select
              selector:
                select:
                  options:
                  - {value: last_memory, label: Last memory}
                  - {value: default, label: Default}
                  mode: dropdown
                  custom_value: false
            wake_on_lan:
              label: Wake-on-LAN
              selector:
                boolean: {}
            wall_format:
              label: Wall format
              selector:
                select:
                  options:
                  - {value: tiles, label: Tiles}
                  - {value: window, label: Window}
                  mode: dropdown
                  custom_value: false
            wall_layout:
              label: Wall layout
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: 2x2, label: 2x2}
                  - {value: 3x3, label: 3x3}
                  - {value: 4x4, label: 4x4}
                  - {value: 1x2, label: 1x2}
                  - {value: 1x3, label: 1x3}
                  - {value: 1x4, label: 1x4}
                  - {value: 2x1, label: 2x1}
                  - {value: 3x1, label: 3x1}
                  - {value: 4x1, label: 4x1}
                  mode: dropdown
                  custom_value: false
            wall_position_2x2:
              label: Wall position 2x2
              selector:
                number: {min: 1, max: 4, mode: box}
            wall_position_3x3:
              label: Wall position 3x3
              selector:
                number: {min: 1, max: 9, mode: box}
            wall_position_4x4:
              label: Wall position 4x4
              selector:
                number: {min: 1, max: 16, mode: box}
            warm_up_mode:
              label: Warm-up mode
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: on_timer, label: On timer}
                  - {value: on_all, label: On all}
                  mode: dropdown
                  custom_value: false
            warm_up_time:
              label: Warm-up time
              selector:
                number: {min: 1, max: 12, mode: box}
            wave_form_level:
              label: Wave form level
              selector:
                select:
                  options:
                  - {value: y, label: Y}
                  - {value: r, label: R}
                  - {value: g, label: G}
                  - {value: b, label: B}
                  mode: dropdown
                  custom_value: false
            wave_form_period:
              label: Wave form period
              selector:
                select:
                  options:
                  - {value: h_period, label: H period}
                  - {value: v_period, label: V period}
                  mode: dropdown
                  custom_value: false
            wipe:
              label: Wipe
              selector:
                boolean: {}

video_wall:
  fields:
    layout:
      required: true
      selector:
        select:
          options: ['off', 2x2, 3x3, 4x4, 1x2, 1x3, 1x4, 2x1, 3x1, 4x1]
          translation_key: layout
    displays:
      required: true
      selector:
        entity:
          multiple: true
          reorder: true
          filter: {integration: pro_monitor, domain: media_player}
    format:
      selector:
        select:
          options: [tiles, window]
          translation_key: format

step:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    level:
      required: true
      selector:
        select:
          options: [chroma, phase, brightness, contrast, aperture, volume]
          translation_key: level
    amount:
      required: true
      selector:
        number: {min: -128, max: 127, mode: box}

read_memory:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    memory:
      required: true
      selector:
        number: {min: 1, max: 20, mode: box}

rename_memory:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    memory:
      required: true
      selector:
        number: {min: 1, max: 20, mode: box}
    name:
      required: true
      selector: {text: null}

reset:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    scope:
      required: true
      selector:
        select:
          options: [white_balance_reset, preset_reset, sub_control_reset, picture_reset, picture_reset_fw50,
            all_reset, factory_reset, shutdown_log_reset]
          translation_key: scope
    confirm:
      required: true
      default: false
      selector: {boolean: null}

set_service_mode:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    enabled:
      required: true
      default: false
      selector: {boolean: null}
    confirm:
      required: true
      default: false
      selector: {boolean: null}

set_network:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    ip_setting_mode:
      selector:
        select:
          options: [dhcp, manual, speed]
          translation_key: ip_setting_mode
    ip_address:
      selector: {text: null}
    subnet_mask:
      selector: {text: null}
    gateway:
      selector: {text: null}
    dns_primary:
      selector: {text: null}
    dns_secondary:
      selector: {text: null}
    ethernet_speed:
      selector:
        select:
          options: [100_full_duplex, 100_half_duplex, 10_full_duplex, 10_half_duplex, auto]
          translation_key: ethernet_speed
    ethernet:
      selector: {boolean: null}
    confirm:
      required: true
      default: false
      selector: {boolean: null}

set_monitor_id:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    monitor_id:
      required: true
      selector:
        number: {min: 0, max: 99, mode: box}
    confirm:
      required: true
      default: false
      selector: {boolean: null}

save_memory:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    memory:
      required: true
      selector:
        number: {min: 1, max: 20, mode: box}
    confirm:
      required: true
      default: false
      selector: {boolean: null}

write_memory:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    memory:
      required: true
      selector:
        number: {min: 1, max: 20, mode: box}
    values:
      required: true
      selector:
        object:
          fields:
            aperture:
              label: Aperture
              selector:
                number: {min: 0, max: 100, mode: box}
            aperture_15k:
              label: Aperture 15k
              selector:
                number: {min: 0, max: 100, mode: box}
            aspect_rgb:
              label: Aspect RGB
              selector:
                select:
                  options:
                  - {value: '4_3', label: '4:3'}
                  - {value: '16_9', label: '16:9'}
                  mode: dropdown
                  custom_value: false
            aspect_y_c:
              label: Aspect Y c
              selector:
                select:
                  options:
                  - {value: '4_3', label: '4:3'}
                  - {value: '16_9', label: '16:9'}
                  mode: dropdown
                  custom_value: false
            aspect_component:
              label: Aspect component
              selector:
                select:
                  options:
                  - {value: '4_3', label: '4:3'}
                  - {value: '16_9', label: '16:9'}
                  mode: dropdown
                  custom_value: false
            aspect_composite:
              label: Aspect composite
              selector:
                select:
                  options:
                  - {value: '4_3', label: '4:3'}
                  - {value: '16_9', label: '16:9'}
                  mode: dropdown
                  custom_value: false
            aspect_option_a_1:
              label: Aspect option A 1
              selector:
                select:
                  options:
                  - {value: '4_3', label: '4:3'}
                  - {value: '16_9', label: '16:9'}
                  mode: dropdown
                  custom_value: false
            aspect_option_a_2:
              label: Aspect option A 2
              selector:
                select:
                  options:
                  - {value: '4_3', label: '4:3'}
                  - {value: '16_9', label: '16:9'}
                  mode: dropdown
                  custom_value: false
            aspect_option_b_1:
              label: Aspect option B 1
              selector:
                select:
                  options:
                  - {value: '4_3', label: '4:3'}
                  - {value: '16_9', label: '16:9'}
                  mode: dropdown
                  custom_value: false
            aspect_option_b_2:
              label: Aspect option B 2
              selector:
                select:
                  options:
                  - {value: '4_3', label: '4:3'}
                  - {value: '16_9', label: '16:9'}
                  mode: dropdown
                  custom_value: false
            blue_bias:
              label: Blue bias
              selector:
                number: {min: -1024, max: 1023, mode: box}
            blue_gain:
              label: Blue gain
              selector:
                number: {min: 0, max: 4095, mode: box}
            brightness:
              label: Brightness
              selector:
                number: {min: 0, max: 100, mode: box}
            chroma:
              label: Chroma
              selector:
                number: {min: 0, max: 100, mode: box}
            color_temperature_dvi:
              label: Color temperature DVI
              selector:
                select:
                  options:
                  - {value: d56, label: D56}
                  - {value: d65, label: D65}
                  - {value: d93, label: D93}
                  - {value: user1, label: User 1}
                  - {value: user2, label: User 2}
                  - {value: user3, label: User 3}
                  - {value: low2, label: Low 2}
                  - {value: low, label: Low}
                  - {value: high, label: High}
                  - {value: user, label: User}
                  mode: dropdown
                  custom_value: false
            color_temperature_hd15:
              label: Color temperature HD15
              selector:
                select:
                  options:
                  - {value: d56, label: D56}
                  - {value: d65, label: D65}
                  - {value: d93, label: D93}
                  - {value: user1, label: User 1}
                  - {value: user2, label: User 2}
                  - {value: user3, label: User 3}
                  - {value: low2, label: Low 2}
                  - {value: low, label: Low}
                  - {value: high, label: High}
                  - {value: user, label: User}
                  mode: dropdown
                  custom_value: false
            color_temperature_video:
              label: Color temperature video
              selector:
                select:
                  options:
                  - {value: d56, label: D56}
                  - {value: d65, label: D65}
                  - {value: d93, label: D93}
                  - {value: user1, label: User 1}
                  - {value: user2, label: User 2}
                  - {value: user3, label: User 3}
                  - {value: low2, label: Low 2}
                  - {value: low, label: Low}
                  - {value: high, label: High}
                  - {value: user, label: User}
                  mode: dropdown
                  custom_value: false
            computer_detect:
              label: Computer detect
              selector:
                select:
                  options:
                  - {value: hd15, label: HD15}
                  - {value: dvi, label: DVI}
                  mode: dropdown
                  custom_value: false
            computer_detect_preset:
              label: Computer detect preset
              selector:
                select:
                  options:
                  - {value: preset1, label: Preset 1}
                  - {value: preset2, label: Preset 2}
                  - {value: preset3, label: Preset 3}
                  - {value: preset4, label: Preset 4}
                  - {value: preset5, label: Preset 5}
                  - {value: preset6, label: Preset 6}
                  - {value: preset7, label: Preset 7}
                  - {value: preset8, label: Preset 8}
                  mode: dropdown
                  custom_value: false
            contrast:
              label: Contrast
              selector:
                number: {min: 0, max: 100, mode: box}
            gamma:
              label: Gamma
              selector:
                select:
                  options:
                  - {value: '2_6', label: '2.6'}
                  - {value: '2_4', label: '2.4'}
                  - {value: '2_2', label: '2.2'}
                  - {value: '2_0', label: '2.0'}
                  - {value: dicom, label: DICOM}
                  - {value: '1_8', label: '1.8'}
                  mode: dropdown
                  custom_value: false
            green_bias:
              label: Green bias
              selector:
                number: {min: -1024, max: 1023, mode: box}
            green_gain:
              label: Green gain
              selector:
                number: {min: 0, max: 4095, mode: box}
            ip_mode:
              label: I/P mode
              selector:
                select:
                  options:
                  - {value: inter_field, label: Inter field}
                  - {value: field_merge, label: Field merge}
                  - {value: line_doubler, label: Line doubler}
                  mode: dropdown
                  custom_value: false
            name:
              label: Name
              selector:
                text: {}
            phase:
              label: Phase
              selector:
                number: {min: 0, max: 100, mode: box}
            picture_delay:
              label: Picture delay
              selector:
                select:
                  options:
                  - {value: mode_0, label: Mode 0}
                  - {value: mode_1, label: Mode 1}
                  - {value: mode_2, label: Mode 2}
                  mode: dropdown
                  custom_value: false
            red_bias:
              label: Red bias
              selector:
                number: {min: -1024, max: 1023, mode: box}
            red_gain:
              label: Red gain
              selector:
                number: {min: 0, max: 4095, mode: box}
            scan:
              label: Scan
              selector:
                select:
                  options:
                  - {value: normal, label: Normal}
                  - {value: over, label: Over}
                  - {value: full, label: Full}
                  - {value: native, label: Native}
                  - {value: zoom, label: Zoom}
                  - {value: under, label: Under}
                  mode: dropdown
                  custom_value: false
            white_balance_source:
              label: White balance source
              selector:
                select:
                  options:
                  - {value: d56_to_user1, label: D56 to user 1}
                  - {value: d56_to_user2, label: D56 to user 2}
                  - {value: d56_to_user3, label: D56 to user 3}
                  - {value: d65_to_user1, label: D65 to user 1}
                  - {value: d65_to_user2, label: D65 to user 2}
                  - {value: d65_to_user3, label: D65 to user 3}
                  - {value: d93_to_user1, label: D93 to user 1}
                  - {value: d93_to_user2, label: D93 to user 2}
                  - {value: d93_to_user3, label: D93 to user 3}
                  - {value: low2_to_user, label: Low 2 to user}
                  - {value: low_to_user, label: Low to user}
                  - {value: high_to_user, label: High to user}
                  - {value: low2_to_user2, label: Low 2 to user 2}
                  - {value: low_to_user2, label: Low to user 2}
                  - {value: high_to_user2, label: High to user 2}
                  mode: dropdown
                  custom_value: false
    confirm:
      required: true
      default: false
      selector: {boolean: null}

copy_white_balance:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    source:
      required: true
      selector:
        select:
          options: [d56, d65, d93, low2, low, high]
          translation_key: source
    destination:
      required: true
      selector:
        select:
          options: [user1, user2, user3, user]
          translation_key: destination
    confirm:
      required: true
      default: false
      selector: {boolean: null}

send_command:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    command:
      required: true
      example: 6E
      selector: {text: null}

backup:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    name:
      selector: {text: null}
    overwrite:
      selector: {boolean: null}
    all_places:
      selector: {boolean: null}

restore:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    name:
      selector: {text: null}
    backup:
      selector:
        text: {multiline: true}
    confirm:
      required: true
      default: false
      selector: {boolean: null}
    dry_run:
      selector: {boolean: null}
    all_places:
      selector: {boolean: null}

compare:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    name:
      selector: {text: null}
    backup:
      selector:
        text: {multiline: true}
    all_places:
      selector: {boolean: null}

set_reference:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    name:
      selector: {text: null}
    backup:
      selector:
        text: {multiline: true}

cancel_backup:
  target:
    entity: {integration: pro_monitor, domain: media_player}

list_backups:

get_backup:
  fields:
    name:
      required: true
      selector: {text: null}

delete_backup:
  fields:
    name:
      required: true
      selector: {text: null}

verify:
  target:
    entity: {integration: pro_monitor, domain: media_player}

add_monitors:
  fields:
    list:
      required: true
      selector:
        text: {multiline: true}
    dry_run:
      selector: {boolean: null}
    overwrite:
      selector: {boolean: null}

report:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    format:
      selector:
        select:
          options: [data, csv, summary]
          translation_key: report_format
    start:
      selector:
        datetime: {}
    end:
      selector:
        datetime: {}

outages:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    start:
      selector:
        datetime: {}
    end:
      selector:
        datetime: {}

ensure:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    power:
      selector:
        boolean: {}
    input:
      selector:
        select:
          options:
          - {value: line_a, label: Line A}
          - {value: line_b, label: Line B}
          - {value: rgb_component, label: RGB/Component}
          - {value: option_1, label: Option 1}
          - {value: option_2, label: Option 2}
          - {value: composite, label: Composite}
          - {value: y_c, label: Y/C}
          - {value: rgb, label: RGB}
          - {value: component, label: Component}
          - {value: dvi, label: DVI}
          - {value: hd15, label: HD15}
          - {value: option_a_1, label: Option A-1}
          - {value: option_a_2, label: Option A-2}
          - {value: option_b_1, label: Option B-1}
          - {value: option_b_2, label: Option B-2}
          - {value: sdi, label: SDI}
          - {value: hdmi, label: HDMI}
          - {value: hd15_rgb, label: HD15 RGB}
          - {value: hd15_yuv, label: HD15 YUV}
          - {value: option_rgb, label: Option RGB}
          - {value: option_component, label: Option component}
          - {value: video, label: Video}
          - {value: s_video, label: S-Video}
          - {value: option_digital1, label: Option digital 1}
          - {value: option_digital2, label: Option digital 2}
          - {value: sdi_1, label: SDI 1}
          - {value: sdi_2, label: SDI 2}
          - {value: compo_rgb, label: Component/RGB}
          - {value: video_1, label: Video 1}
          - {value: video_2, label: Video 2}
          - {value: sdi_1_4k, label: SDI 1 4K}
          - {value: sdi_1_2k, label: SDI 1 2K}
          - {value: sdi_2_4k, label: SDI 2 4K}
          - {value: sdi_2_2k, label: SDI 2 2K}
          - {value: hdmi_1, label: HDMI 1}
          - {value: hdmi_2, label: HDMI 2}
          - {value: hdmi_3, label: HDMI 3}
          - {value: hdmi_4, label: HDMI 4}
          - {value: hdmi_5, label: HDMI 5}
          - {value: video_3, label: Video 3}
          - {value: component_1, label: Component 1}
          - {value: component_2, label: Component 2}
          - {value: component_3, label: Component 3}
          - {value: pc, label: PC}
          - {value: shared, label: Shared}
          - {value: mirroring, label: Mirroring}
          mode: dropdown
          custom_value: true
    channel:
      selector:
        select:
          options:
          - {value: '1', label: '1'}
          - {value: '2', label: '2'}
          - {value: '3', label: '3'}
          - {value: '4', label: '4'}
          - {value: '5', label: '5'}
          - {value: '6', label: '6'}
          - {value: '7', label: '7'}
          - {value: '8', label: '8'}
          - {value: '9', label: '9'}
          - {value: '10', label: '10'}
          - {value: '11', label: '11'}
          - {value: '12', label: '12'}
          - {value: '13', label: '13'}
          - {value: '14', label: '14'}
          - {value: '15', label: '15'}
          - {value: '16', label: '16'}
          - {value: '17', label: '17'}
          - {value: '18', label: '18'}
          - {value: '19', label: '19'}
          - {value: '20', label: '20'}
          - {value: '21', label: '21'}
          - {value: '22', label: '22'}
          - {value: '23', label: '23'}
          - {value: '24', label: '24'}
          - {value: '25', label: '25'}
          - {value: '26', label: '26'}
          - {value: '27', label: '27'}
          - {value: '28', label: '28'}
          - {value: '29', label: '29'}
          - {value: '30', label: '30'}
          - {value: '31', label: '31'}
          - {value: '32', label: '32'}
          - {value: '33', label: '33'}
          - {value: '34', label: '34'}
          - {value: '35', label: '35'}
          - {value: '36', label: '36'}
          - {value: '37', label: '37'}
          - {value: '38', label: '38'}
          - {value: '39', label: '39'}
          - {value: '40', label: '40'}
          - {value: '41', label: '41'}
          - {value: '42', label: '42'}
          - {value: '43', label: '43'}
          - {value: '44', label: '44'}
          - {value: '45', label: '45'}
          - {value: '46', label: '46'}
          - {value: '47', label: '47'}
          - {value: '48', label: '48'}
          - {value: '49', label: '49'}
          - {value: '50', label: '50'}
          - {value: '51', label: '51'}
          - {value: '52', label: '52'}
          - {value: '53', label: '53'}
          - {value: '54', label: '54'}
          - {value: '55', label: '55'}
          - {value: '56', label: '56'}
          - {value: '57', label: '57'}
          - {value: '58', label: '58'}
          - {value: '59', label: '59'}
          - {value: '60', label: '60'}
          - {value: '61', label: '61'}
          - {value: '62', label: '62'}
          - {value: '63', label: '63'}
          - {value: '64', label: '64'}
          - {value: '65', label: '65'}
          - {value: '66', label: '66'}
          - {value: '67', label: '67'}
          - {value: '68', label: '68'}
          - {value: '69', label: '69'}
          - {value: '70', label: '70'}
          - {value: '71', label: '71'}
          - {value: '72', label: '72'}
          - {value: '73', label: '73'}
          - {value: '74', label: '74'}
          - {value: '75', label: '75'}
          - {value: '76', label: '76'}
          - {value: '77', label: '77'}
          - {value: '78', label: '78'}
          - {value: '79', label: '79'}
          - {value: '80', label: '80'}
          - {value: '81', label: '81'}
          - {value: '82', label: '82'}
          - {value: '83', label: '83'}
          - {value: '84', label: '84'}
          - {value: '85', label: '85'}
          - {value: '86', label: '86'}
          - {value: '87', label: '87'}
          - {value: '88', label: '88'}
          - {value: '89', label: '89'}
          - {value: '90', label: '90'}
          - {value: '91', label: '91'}
          - {value: '92', label: '92'}
          - {value: '93', label: '93'}
          - {value: '94', label: '94'}
          - {value: '95', label: '95'}
          - {value: '96', label: '96'}
          - {value: '97', label: '97'}
          - {value: '98', label: '98'}
          - {value: '99', label: '99'}
          mode: dropdown
          custom_value: true
    memory:
      selector:
        select:
          options:
          - {value: default, label: Default}
          - {value: '1', label: '1'}
          - {value: '2', label: '2'}
          - {value: '3', label: '3'}
          - {value: '4', label: '4'}
          - {value: '5', label: '5'}
          - {value: '6', label: '6'}
          - {value: '7', label: '7'}
          - {value: '8', label: '8'}
          - {value: '9', label: '9'}
          - {value: '10', label: '10'}
          - {value: '11', label: '11'}
          - {value: '12', label: '12'}
          - {value: '13', label: '13'}
          - {value: '14', label: '14'}
          - {value: '15', label: '15'}
          - {value: '16', label: '16'}
          - {value: '17', label: '17'}
          - {value: '18', label: '18'}
          - {value: '19', label: '19'}
          - {value: '20', label: '20'}
          mode: dropdown
          custom_value: true
    volume:
      selector:
        number: {min: 0, max: 65535, mode: box}
    mute:
      selector:
        boolean: {}
    contrast:
      selector:
        number: {min: 0, max: 65535, mode: box}
    brightness:
      selector:
        number: {min: 0, max: 65535, mode: box}
    aperture:
      selector:
        number: {min: 0, max: 65535, mode: box}
    aspect:
      selector:
        select:
          options:
          - {value: '4_3', label: '4:3'}
          - {value: '16_9', label: '16:9'}
          - {value: wide_zoom, label: Wide zoom}
          - {value: zoom, label: Zoom}
          - {value: full, label: Full}
          - {value: normal, label: Normal}
          - {value: full_1, label: Full 1}
          - {value: full_2, label: Full 2}
          - {value: pc_normal, label: PC normal}
          - {value: pc_full_1, label: PC full 1}
          - {value: pc_full_2, label: PC full 2}
          mode: dropdown
          custom_value: false
    backlight:
      selector:
        number: {min: 0, max: 100, mode: box}
    blue_only:
      selector:
        boolean: {}
    chroma:
      selector:
        number: {min: 0, max: 65535, mode: box}
    color_temperature:
      selector:
        select:
          options:
          - {value: 9300k, label: 9300 K}
          - {value: 6500k, label: 6500 K}
          - {value: 5600k, label: 5600 K}
          - {value: user, label: User}
          - {value: d56, label: D56}
          - {value: d65, label: D65}
          - {value: d93, label: D93}
          - {value: user1, label: User 1}
          - {value: user2, label: User 2}
          - {value: user3, label: User 3}
          - {value: low2, label: Low 2}
          - {value: low, label: Low}
          - {value: high, label: High}
          - {value: cool, label: Cool}
          - {value: neutral, label: Neutral}
          - {value: warm, label: Warm}
          - {value: custom, label: Custom}
          mode: dropdown
          custom_value: false
    external_sync:
      selector:
        boolean: {}
    gamma:
      selector:
        select:
          options:
          - {value: '2_6', label: '2.6'}
          - {value: '2_4', label: '2.4'}
          - {value: '2_2', label: '2.2'}
          - {value: '2_0', label: '2.0'}
          - {value: dicom, label: DICOM}
          - {value: '1_8', label: '1.8'}
          - {value: high, label: High}
          - {value: mid, label: Mid}
          - {value: low, label: Low}
          mode: dropdown
          custom_value: false
    marker:
      selector:
        boolean: {}
    mono:
      selector:
        boolean: {}
    native_scan:
      selector:
        boolean: {}
    overscan:
      selector:
        select:
          options:
          - {value: 'off', label: 'Off'}
          - {value: 'on', label: 'On'}
          - {value: auto, label: Auto}
          mode: dropdown
          custom_value: true
    phase:
      selector:
        number: {min: -255, max: 65535, mode: box}
    picture_mode:
      selector:
        select:
          options:
          - {value: standard, label: Standard}
          - {value: vivid, label: Vivid}
          - {value: custom, label: Custom}
          - {value: tc_control, label: TC control}
          - {value: conference, label: Conference}
          - {value: cinema, label: Cinema}
          - {value: cinema_2, label: Cinema 2}
          - {value: sports, label: Sports}
          - {value: game, label: Game}
          - {value: graphics, label: Graphics}
          - {value: photo, label: Photo}
          mode: dropdown
          custom_value: false
    remote_control:
      selector:
        boolean: {}
    scan:
      selector:
        select:
          options:
          - {value: normal, label: Normal}
          - {value: over, label: Over}
          - {value: full, label: Full}
          - {value: native, label: Native}
          - {value: zoom, label: Zoom}
          - {value: under, label: Under}
          - {value: over_mat, label: Over mat}
          mode: dropdown
          custom_value: false
    sharpness:
      selector:
        number: {min: 0, max: 255, mode: box}
    tally:
      selector:
        boolean: {}
    tally_red:
      selector:
        boolean: {}
    time_code:
      selector:
        boolean: {}
    underscan:
      selector:
        boolean: {}
    settings:
      selector:
        object:
          fields:
            dvi_in_5v:
              label: 5 V on DVI in
              selector:
                boolean: {}
            dvi_out_5v:
              label: 5 V on DVI out
              selector:
                boolean: {}
            active_picture:
              label: Active picture
              selector:
                select:
                  options:
                  - {value: left_main, label: Left or main}
                  - {value: right_sub, label: Right or sub}
                  mode: dropdown
                  custom_value: false
            address_menu:
              label: Address menu
              selector:
                boolean: {}
            aperture_correction:
              label: Aperture correction
              selector:
                boolean: {}
            area_marker_1:
              label: Area marker 1
              selector:
                boolean: {}
            area_marker_2:
              label: Area marker 2
              selector:
                boolean: {}
            aspect_for_4_3:
              label: Aspect for 4:3 sources
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: wide_zoom, label: Wide zoom}
                  - {value: normal, label: Normal}
                  mode: dropdown
                  custom_value: false
            aspect_marker:
              label: Aspect marker
              selector:
                boolean: {}
            aspect_marker_line:
              label: Aspect marker line
              selector:
                boolean: {}
            audio_delay:
              label: Audio delay
              selector:
                number: {min: 0, max: 120, mode: box}
            audio_level_meter:
              label: Audio level meter
              selector:
                boolean: {}
            auto_chroma:
              label: Auto chroma
              selector:
                boolean: {}
            auto_screen_adjust:
              label: Auto screen adjust
              selector:
                boolean: {}
            auto_shut_off:
              label: Auto shut off
              selector:
                boolean: {}
            auto_status_display:
              label: Auto status display
              selector:
                boolean: {}
            auto_sync_detect:
              label: Auto sync detect
              selector:
                boolean: {}
            auto_wide:
              label: Auto wide
              selector:
                boolean: {}
            background:
              label: Background
              selector:
                select:
                  options:
                  - {value: gray, label: Gray}
                  - {value: dark_gray, label: Dark gray}
                  - {value: black, label: Black}
                  mode: dropdown
                  custom_value: false
            balance:
              label: Balance
              selector:
                number: {min: 0, max: 100, mode: box}
            bass:
              label: Bass
              selector:
                number: {min: 0, max: 100, mode: box}
            blanking_black:
              label: Blanking black
              selector:
                boolean: {}
            blanking_half:
              label: Blanking half
              selector:
                boolean: {}
            blend:
              label: Blend
              selector:
                boolean: {}
            blue_bias:
              label: Blue bias
              selector:
                number: {min: -1024, max: 65535, mode: box}
            blue_cutoff:
              label: Blue cutoff
              selector:
                boolean: {}
            blue_gain:
              label: Blue gain
              selector:
                number: {min: 0, max: 65535, mode: box}
            blue_gain_cool:
              label: Blue gain cool
              selector:
                number: {min: 0, max: 30, mode: box}
            blue_gain_custom:
              label: Blue gain custom
              selector:
                number: {min: 0, max: 30, mode: box}
            blue_gain_neutral:
              label: Blue gain neutral
              selector:
                number: {min: 0, max: 30, mode: box}
            blue_gain_warm:
              label: Blue gain warm
              selector:
                number: {min: 0, max: 30, mode: box}
            brightness_boost:
              label: Brightness boost
              selector:
                boolean: {}
            butterfly:
              label: Butterfly
              selector:
                boolean: {}
            camera_focus:
              label: Camera focus
              selector:
                boolean: {}
            center_marker:
              label: Center marker
              selector:
                boolean: {}
            character_mute:
              label: Character mute
              selector:
                boolean: {}
            chroma_up:
              label: Chroma up
              selector:
                boolean: {}
            cinema_drive:
              label: Cinema drive
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: 'off', label: 'Off'}
                  mode: dropdown
                  custom_value: false
            clock_display:
              label: Clock display
              selector:
                boolean: {}
            clock_time:
              label: Clock time
              selector:
                text: {}
            color_adjust:
              label: Color adjust
              selector:
                boolean: {}
            color_correct:
              label: Color correct
              selector:
                boolean: {}
            color_matrix_hd15_1080i:
              label: Color matrix HD15 1080i
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_hd15_480i:
              label: Color matrix HD15 480i
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_hd15_480p:
              label: Color matrix HD15 480p
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_hd15_720p:
              label: Color matrix HD15 720p
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_option_1080i:
              label: Color matrix option 1080i
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_option_480i:
              label: Color matrix option 480i
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_option_480p:
              label: Color matrix option 480p
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_option_720p:
              label: Color matrix option 720p
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_space:
              label: Color space
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: itu_709, label: ITU-709}
                  - {value: ebu, label: EBU}
                  - {value: smpte_c, label: SMPTE-C}
                  mode: dropdown
                  custom_value: false
            color_system:
              label: Color system
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: ntsc, label: NTSC}
                  - {value: ntsc4_43, label: NTSC 4.43}
                  - {value: pal, label: PAL}
                  - {value: pal_m, label: PAL-M}
                  - {value: pal_n, label: PAL-N}
                  - {value: pal60, label: PAL 60}
                  mode: dropdown
                  custom_value: false
            comb_filter:
              label: Comb filter
              selector:
                boolean: {}
            component_level:
              label: Component level
              selector:
                select:
                  options:
                  - {value: smpte, label: SMPTE}
                  - {value: beta_0, label: Beta 0}
                  - {value: beta_7_5, label: Beta 7.5}
                  mode: dropdown
                  custom_value: false
            computer_detect_dvi:
              label: Computer detect DVI
              selector:
                select:
                  options:
                  - {value: preset1, label: Preset 1}
                  - {value: preset2, label: Preset 2}
                  - {value: preset3, label: Preset 3}
                  - {value: preset4, label: Preset 4}
                  - {value: preset5, label: Preset 5}
                  - {value: preset6, label: Preset 6}
                  - {value: preset7, label: Preset 7}
                  - {value: preset8, label: Preset 8}
                  - {value: preset9, label: Preset 9}
                  mode: dropdown
                  custom_value: false
            computer_detect_hd15:
              label: Computer detect HD15
              selector:
                select:
                  options:
                  - {value: preset1, label: Preset 1}
                  - {value: preset2, label: Preset 2}
                  - {value: preset3, label: Preset 3}
                  - {value: preset4, label: Preset 4}
                  - {value: preset5, label: Preset 5}
                  - {value: preset6, label: Preset 6}
                  mode: dropdown
                  custom_value: false
            control_mode:
              label: Control mode
              selector:
                select:
                  options:
                  - {value: main_and_remote, label: Main and remote}
                  - {value: main, label: Main}
                  - {value: remote, label: Remote}
                  - {value: all_off, label: All off}
                  - {value: limited, label: Limited}
                  mode: dropdown
                  custom_value: false
            default_input:
              label: Default input
              selector:
                select:
                  options:
                  - {value: last_memory, label: Last memory}
                  - {value: option, label: Option}
                  mode: dropdown
                  custom_value: false
            default_volume:
              label: Default volume
              selector:
                number: {min: 0, max: 100, mode: box}
            dot_phase:
              label: Dot phase
              selector:
                number: {min: -30, max: 63, mode: box}
            dynamic_picture:
              label: Dynamic picture
              selector:
                boolean: {}
            eco_mode:
              label: ECO mode
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: eco_high, label: ECO high}
                  - {value: eco_low, label: ECO low}
                  mode: dropdown
                  custom_value: false
            f1:
              label: F1
              selector:
                boolean: {}
            f2:
              label: F2
              selector:
                boolean: {}
            f3:
              label: F3
              selector:
                boolean: {}
            f4:
              label: F4
              selector:
                boolean: {}
            flicker_free:
              label: Flicker free
              selector:
                boolean: {}
            flip_h:
              label: Flip H
              selector:
                boolean: {}
            flip_hv:
              label: Flip H/V
              selector:
                boolean: {}
            flip_v:
              label: Flip V
              selector:
                boolean: {}
            force_status_display:
              label: Force status display
              selector:
                boolean: {}
            format_display:
              label: Format display
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: 'on', label: 'On'}
                  - {value: 'off', label: 'Off'}
                  mode: dropdown
                  custom_value: false
            green_bias:
              label: Green bias
              selector:
                number: {min: -1024, max: 65535, mode: box}
            green_cutoff:
              label: Green cutoff
              selector:
                boolean: {}
            green_gain:
              label: Green gain
              selector:
                number: {min: 0, max: 65535, mode: box}
            green_gain_cool:
              label: Green gain cool
              selector:
                number: {min: 0, max: 30, mode: box}
            green_gain_custom:
              label: Green gain custom
              selector:
                number: {min: 0, max: 30, mode: box}
            green_gain_neutral:
              label: Green gain neutral
              selector:
                number: {min: 0, max: 30, mode: box}
            green_gain_warm:
              label: Green gain warm
              selector:
                number: {min: 0, max: 30, mode: box}
            h_delay:
              label: H delay
              selector:
                boolean: {}
            hv_delay:
              label: H/V delay
              selector:
                boolean: {}
            hd15_out:
              label: HD15 out
              selector:
                select:
                  options:
                  - {value: main, label: Main}
                  - {value: option, label: Option}
                  - {value: mute, label: Mute}
                  mode: dropdown
                  custom_value: false
            ip_mode:
              label: I/P mode
              selector:
                select:
                  options:
                  - {value: inter_field, label: Inter field}
                  - {value: field_merge, label: Field merge}
                  - {value: line_doubler, label: Line doubler}
                  mode: dropdown
                  custom_value: false
            id_display:
              label: ID display
              selector:
                boolean: {}
            id_flash:
              label: ID flash
              selector:
                boolean: {}
            index_number:
              label: Index number
              selector:
                number: {min: 1, max: 255, mode: box}
            input_enabled_dvi:
              label: Input enabled DVI
              selector:
                boolean: {}
            input_enabled_hd15:
              label: Input enabled HD15
              selector:
                boolean: {}
            input_enabled_rgb:
              label: Input enabled RGB
              selector:
                boolean: {}
            input_enabled_y_c:
              label: Input enabled Y/C
              selector:
                boolean: {}
            input_enabled_component:
              label: Input enabled component
              selector:
                boolean: {}
            input_enabled_composite:
              label: Input enabled composite
              selector:
                boolean: {}
            input_enabled_option_a_1:
              label: Input enabled option A 1
              selector:
                boolean: {}
            input_enabled_option_a_2:
              label: Input enabled option A 2
              selector:
                boolean: {}
            input_enabled_option_b_1:
              label: Input enabled option B 1
              selector:
                boolean: {}
            input_enabled_option_b_2:
              label: Input enabled option B 2
              selector:
                boolean: {}
            input_skip_dvi:
              label: Input skip DVI
              selector:
                boolean: {}
            input_skip_hd15:
              label: Input skip HD15
              selector:
                boolean: {}
            input_skip_hdmi:
              label: Input skip HDMI
              selector:
                boolean: {}
            input_skip_s_video:
              label: Input skip S-Video
              selector:
                boolean: {}
            input_skip_video:
              label: Input skip video
              selector:
                boolean: {}
            interlace:
              label: Interlace
              selector:
                boolean: {}
            key_inhibit:
              label: Key inhibit
              selector:
                boolean: {}
            led:
              label: LED
              selector:
                boolean: {}
            led_mode:
              label: LED mode
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: dark, label: Dark}
                  - {value: simple_response, label: Simple response}
                  - {value: auto_brightness_adjust, label: Auto brightness adjust}
                  - {value: demo, label: Demo}
                  mode: dropdown
                  custom_value: false
            language:
              label: Language
              selector:
                select:
                  options:
                  - {value: english, label: English}
                  - {value: german, label: German}
                  - {value: french, label: French}
                  - {value: italian, label: Italian}
                  - {value: spanish, label: Spanish}
                  - {value: japanese, label: Japanese}
                  - {value: chinese, label: Chinese}
                  - {value: russian, label: Russian}
                  mode: dropdown
                  custom_value: false
            light_sensor:
              label: Light sensor
              selector:
                boolean: {}
            logo_illumination:
              label: Logo illumination
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: low, label: Low}
                  - {value: high, label: High}
                  mode: dropdown
                  custom_value: false
            logo_position:
              label: Logo position
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: landscape, label: Landscape}
                  - {value: portrait, label: Portrait}
                  mode: dropdown
                  custom_value: false
            manual_brightness:
              label: Manual brightness
              selector:
                boolean: {}
            manual_chroma:
              label: Manual chroma
              selector:
                boolean: {}
            manual_contrast:
              label: Manual contrast
              selector:
                boolean: {}
            manual_phase:
              label: Manual phase
              selector:
                boolean: {}
            marker_level:
              label: Marker level
              selector:
                select:
                  options:
                  - {value: '1', label: '1'}
                  - {value: '2', label: '2'}
                  mode: dropdown
                  custom_value: false
            marker_mat:
              label: Marker mat
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: half, label: Half}
                  mode: dropdown
                  custom_value: false
            marker_ratio:
              label: Marker ratio
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: '4_3', label: '4:3'}
                  - {value: '16_9', label: '16:9'}
                  - {value: '15_9', label: '15:9'}
                  - {value: '14_9', label: '14:9'}
                  - {value: '13_9', label: '13:9'}
                  - {value: '1_85_1', label: '1.85:1'}
                  - {value: '2_35_1', label: '2.35:1'}
                  - {value: 1_85_1_and_4_3, label: '1.85:1 and 4:3'}
                  mode: dropdown
                  custom_value: false
            max_volume:
              label: Max volume
              selector:
                select:
                  options:
                  - {value: '50', label: '50'}
                  - {value: '70', label: '70'}
                  - {value: '100', label: '100'}
                  mode: dropdown
                  custom_value: false
            memory_name_1:
              label: Memory name 1
              selector:
                text: {}
            memory_name_10:
              label: Memory name 10
              selector:
                text: {}
            memory_name_11:
              label: Memory name 11
              selector:
                text: {}
            memory_name_12:
              label: Memory name 12
              selector:
                text: {}
            memory_name_13:
              label: Memory name 13
              selector:
                text: {}
            memory_name_14:
              label: Memory name 14
              selector:
                text: {}
            memory_name_15:
              label: Memory name 15
              selector:
                text: {}
            memory_name_16:
              label: Memory name 16
              selector:
                text: {}
            memory_name_17:
              label: Memory name 17
              selector:
                text: {}
            memory_name_18:
              label: Memory name 18
              selector:
                text: {}
            memory_name_19:
              label: Memory name 19
              selector:
                text: {}
            memory_name_2:
              label: Memory name 2
              selector:
                text: {}
            memory_name_20:
              label: Memory name 20
              selector:
                text: {}
            memory_name_3:
              label: Memory name 3
              selector:
                text: {}
            memory_name_4:
              label: Memory name 4
              selector:
                text: {}
            memory_name_5:
              label: Memory name 5
              selector:
                text: {}
            memory_name_6:
              label: Memory name 6
              selector:
                text: {}
            memory_name_7:
              label: Memory name 7
              selector:
                text: {}
            memory_name_8:
              label: Memory name 8
              selector:
                text: {}
            memory_name_9:
              label: Memory name 9
              selector:
                text: {}
            meter:
              label: Meter
              selector:
                boolean: {}
            meter_kind:
              label: Meter kind
              selector:
                select:
                  options:
                  - {value: waveform, label: Waveform}
                  - {value: audio_level, label: Audio level}
                  mode: dropdown
                  custom_value: false
            meter_position:
              label: Meter position
              selector:
                select:
                  options:
                  - {value: '1', label: '1'}
                  - {value: '2', label: '2'}
                  - {value: '3', label: '3'}
                  - {value: '4', label: '4'}
                  mode: dropdown
                  custom_value: false
            mirror_image:
              label: Mirror image
              selector:
                boolean: {}
            multi_display:
              label: Multi display
              selector:
                boolean: {}
            multi_display_mode:
              label: Multi display mode
              selector:
                select:
                  options:
                  - {value: pip, label: PIP}
                  - {value: pop, label: POP}
                  - {value: side_by_side, label: Side by side}
                  - {value: 'off', label: 'Off'}
                  - {value: pip_pop, label: PIP/POP}
                  mode: dropdown
                  custom_value: false
            ntsc_setup:
              label: NTSC setup
              selector:
                select:
                  options:
                  - {value: ntsc_0, label: NTSC 0}
                  - {value: ntsc_7_5, label: NTSC 7.5}
                  mode: dropdown
                  custom_value: false
            noise_reduction:
              label: Noise reduction
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: low, label: Low}
                  - {value: mid, label: Mid}
                  - {value: high, label: High}
                  mode: dropdown
                  custom_value: false
            off_timer_friday:
              label: Off timer Friday
              selector:
                text: {}
            off_timer_friday_enabled:
              label: Off timer Friday enabled
              selector:
                boolean: {}
            off_timer_monday:
              label: Off timer Monday
              selector:
                text: {}
            off_timer_monday_enabled:
              label: Off timer Monday enabled
              selector:
                boolean: {}
            off_timer_saturday:
              label: Off timer Saturday
              selector:
                text: {}
            off_timer_saturday_enabled:
              label: Off timer Saturday enabled
              selector:
                boolean: {}
            off_timer_sunday:
              label: Off timer Sunday
              selector:
                text: {}
            off_timer_sunday_enabled:
              label: Off timer Sunday enabled
              selector:
                boolean: {}
            off_timer_thursday:
              label: Off timer Thursday
              selector:
                text: {}
            off_timer_thursday_enabled:
              label: Off timer Thursday enabled
              selector:
                boolean: {}
            off_timer_tuesday:
              label: Off timer Tuesday
              selector:
                text: {}
            off_timer_tuesday_enabled:
              label: Off timer Tuesday enabled
              selector:
                boolean: {}
            off_timer_wednesday:
              label: Off timer Wednesday
              selector:
                text: {}
            off_timer_wednesday_enabled:
              label: Off timer Wednesday enabled
              selector:
                boolean: {}
            off_timer_every_day:
              label: Off timer every day
              selector:
                text: {}
            off_timer_every_day_enabled:
              label: Off timer every day enabled
              selector:
                boolean: {}
            on_screen_logo:
              label: On screen logo
              selector:
                boolean: {}
            on_timer_friday:
              label: On timer Friday
              selector:
                text: {}
            on_timer_friday_enabled:
              label: On timer Friday enabled
              selector:
                boolean: {}
            on_timer_monday:
              label: On timer Monday
              selector:
                text: {}
            on_timer_monday_enabled:
              label: On timer Monday enabled
              selector:
                boolean: {}
            on_timer_saturday:
              label: On timer Saturday
              selector:
                text: {}
            on_timer_saturday_enabled:
              label: On timer Saturday enabled
              selector:
                boolean: {}
            on_timer_sunday:
              label: On timer Sunday
              selector:
                text: {}
            on_timer_sunday_enabled:
              label: On timer Sunday enabled
              selector:
                boolean: {}
            on_timer_thursday:
              label: On timer Thursday
              selector:
                text: {}
            on_timer_thursday_enabled:
              label: On timer Thursday enabled
              selector:
                boolean: {}
            on_timer_tuesday:
              label: On timer Tuesday
              selector:
                text: {}
            on_timer_tuesday_enabled:
              label: On timer Tuesday enabled
              selector:
                boolean: {}
            on_timer_wednesday:
              label: On timer Wednesday
              selector:
                text: {}
            on_timer_wednesday_enabled:
              label: On timer Wednesday enabled
              selector:
                boolean: {}
            on_timer_every_day:
              label: On timer every day
              selector:
                text: {}
            on_timer_every_day_enabled:
              label: On timer every day enabled
              selector:
                boolean: {}
            option_rgb_mode:
              label: Option RGB mode
              selector:
                select:
                  options:
                  - {value: rgb, label: RGB}
                  - {value: component, label: Component}
                  mode: dropdown
                  custom_value: false
            option_external_sync:
              label: Option external sync
              selector:
                boolean: {}
            option_gamma:
              label: Option gamma
              selector:
                boolean: {}
            pap:
              label: Picture and picture
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: p_and_p, label: P&P}
                  - {value: pinp, label: PinP}
                  mode: dropdown
                  custom_value: false
            picture_delay:
              label: Picture delay
              selector:
                select:
                  options:
                  - {value: mode_0, label: Mode 0}
                  - {value: mode_1, label: Mode 1}
                  - {value: mode_2, label: Mode 2}
                  mode: dropdown
                  custom_value: false
            picture_mute:
              label: Picture mute
              selector:
                boolean: {}
            picture_size:
              label: Picture size
              selector:
                number: {min: 0, max: 14, mode: box}
            pitch:
              label: Pitch
              selector:
                number: {min: -100, max: 100, mode: box}
            pixel_mapping_component:
              label: Pixel mapping component
              selector:
                select:
                  options:
                  - {value: 712x483_702x576, label: 712x483 / 702x576}
                  - {value: 720x487_720x576, label: 720x487 / 720x576}
                  mode: dropdown
                  custom_value: false
            pixel_mapping_composite:
              label: Pixel mapping composite
              selector:
                select:
                  options:
                  - {value: 712x483_702x576, label: 712x483 / 702x576}
                  - {value: 720x487_720x576, label: 720x487 / 720x576}
                  mode: dropdown
                  custom_value: false
            pixel_zoom:
              label: Pixel zoom
              selector:
                boolean: {}
            power_management:
              label: Power management
              selector:
                boolean: {}
            power_saving:
              label: Power saving
              selector:
                boolean: {}
            power_saving_mode:
              label: Power saving mode
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: low, label: Low}
                  - {value: high, label: High}
                  - {value: picture_off, label: Picture off}
                  mode: dropdown
                  custom_value: false
            power_on_delay:
              label: Power-on delay
              selector:
                number: {min: 0, max: 120, mode: box}
            priority_signal_hd15:
              label: Priority signal HD15
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: rgb, label: RGB}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            priority_signal_option:
              label: Priority signal option
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: rgb, label: RGB}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            rgb_mode:
              label: RGB mode
              selector:
                select:
                  options:
                  - {value: rgb, label: RGB}
                  - {value: component, label: Component}
                  mode: dropdown
                  custom_value: false
            rgb_range:
              label: RGB range
              selector:
                select:
                  options:
                  - {value: full, label: Full}
                  - {value: limited, label: Limited}
                  mode: dropdown
                  custom_value: false
            rgb_signal_dvi:
              label: RGB signal DVI
              selector:
                select:
                  options:
                  - {value: video, label: Video}
                  - {value: pc, label: PC}
                  mode: dropdown
                  custom_value: false
            rgb_signal_hd15:
              label: RGB signal HD15
              selector:
                select:
                  options:
                  - {value: video, label: Video}
                  - {value: pc, label: PC}
                  mode: dropdown
                  custom_value: false
            rgb_signal_hdmi:
              label: RGB signal HDMI
              selector:
                select:
                  options:
                  - {value: video, label: Video}
                  - {value: pc, label: PC}
                  mode: dropdown
                  custom_value: false
            red_bias:
              label: Red bias
              selector:
                number: {min: -1024, max: 65535, mode: box}
            red_cutoff:
              label: Red cutoff
              selector:
                boolean: {}
            red_gain:
              label: Red gain
              selector:
                number: {min: 0, max: 65535, mode: box}
            red_gain_cool:
              label: Red gain cool
              selector:
                number: {min: 0, max: 30, mode: box}
            red_gain_custom:
              label: Red gain custom
              selector:
                number: {min: 0, max: 30, mode: box}
            red_gain_neutral:
              label: Red gain neutral
              selector:
                number: {min: 0, max: 30, mode: box}
            red_gain_warm:
              label: Red gain warm
              selector:
                number: {min: 0, max: 30, mode: box}
            sdi_audio:
              label: SDI audio
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: ch1, label: CH1}
                  - {value: ch2, label: CH2}
                  - {value: ch3, label: CH3}
                  - {value: ch4, label: CH4}
                  - {value: ch5, label: CH5}
                  - {value: ch6, label: CH6}
                  - {value: ch7, label: CH7}
                  - {value: ch8, label: CH8}
                  - {value: ch9, label: CH9}
                  - {value: ch10, label: CH10}
                  - {value: ch11, label: CH11}
                  - {value: ch12, label: CH12}
                  - {value: ch13, label: CH13}
                  - {value: ch14, label: CH14}
                  - {value: ch15, label: CH15}
                  - {value: ch16, label: CH16}
                  - {value: ch1_ch2, label: CH1 + CH2}
                  - {value: ch3_ch4, label: CH3 + CH4}
                  - {value: ch5_ch6, label: CH5 + CH6}
                  - {value: ch7_ch8, label: CH7 + CH8}
                  - {value: ch9_ch10, label: CH9 + CH10}
                  - {value: ch11_ch12, label: CH11 + CH12}
                  - {value: ch13_ch14, label: CH13 + CH14}
                  - {value: ch15_ch16, label: CH15 + CH16}
                  mode: dropdown
                  custom_value: false
            safe_area:
              label: Safe area
              selector:
                boolean: {}
            scene_setting:
              label: Scene setting
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: auto_24p_sync, label: Auto 24p sync}
                  - {value: general, label: General}
                  mode: dropdown
                  custom_value: false
            screen_saver:
              label: Screen saver
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: all_white, label: All white}
                  - {value: sweep, label: Sweep}
                  - {value: standby, label: Standby}
                  mode: dropdown
                  custom_value: true
            screen_saver_time:
              label: Screen saver time
              selector:
                select:
                  options:
                  - {value: 30_minutes, label: 30 minutes}
                  - {value: 1_hour, label: 1 hour}
                  - {value: 2_hours, label: 2 hours}
                  - {value: 3_hours, label: 3 hours}
                  - {value: 4_hours, label: 4 hours}
                  - {value: 5_hours, label: 5 hours}
                  - {value: 6_hours, label: 6 hours}
                  - {value: 7_hours, label: 7 hours}
                  - {value: 8_hours, label: 8 hours}
                  - {value: 9_hours, label: 9 hours}
                  - {value: 10_hours, label: 10 hours}
                  - {value: 11_hours, label: 11 hours}
                  - {value: 12_hours, label: 12 hours}
                  - {value: 13_hours, label: 13 hours}
                  - {value: 14_hours, label: 14 hours}
                  - {value: 15_hours, label: 15 hours}
                  - {value: 16_hours, label: 16 hours}
                  - {value: 17_hours, label: 17 hours}
                  - {value: 18_hours, label: 18 hours}
                  - {value: 19_hours, label: 19 hours}
                  - {value: 20_hours, label: 20 hours}
                  - {value: 21_hours, label: 21 hours}
                  - {value: 22_hours, label: 22 hours}
                  - {value: 23_hours, label: 23 hours}
                  mode: dropdown
                  custom_value: false
            shift_h:
              label: Shift H
              selector:
                number: {min: -255, max: 255, mode: box}
            shift_v:
              label: Shift V
              selector:
                number: {min: -255, max: 255, mode: box}
            side_by_side:
              label: Side by side
              selector:
                boolean: {}
            silent_mode:
              label: Silent mode
              selector:
                boolean: {}
            size_h:
              label: Size H
              selector:
                number: {min: -100, max: 100, mode: box}
            size_v:
              label: Size V
              selector:
                number: {min: -255, max: 255, mode: box}
            sleep_timer:
              label: Sleep timer
              selector:
                number: {min: 0, max: 255, mode: box}
            sound_mode:
              label: Sound mode
              selector:
                select:
                  options:
                  - {value: dynamic, label: Dynamic}
                  - {value: standard, label: Standard}
                  - {value: custom, label: Custom}
                  - {value: cinema, label: Cinema}
                  - {value: sports, label: Sports}
                  - {value: music, label: Music}
                  - {value: game, label: Game}
                  mode: dropdown
                  custom_value: false
            speaker_out:
              label: Speaker out
              selector:
                boolean: {}
            splash_logo:
              label: Splash logo
              selector:
                boolean: {}
            standby_enable:
              label: Standby enable
              selector:
                boolean: {}
            standby_power:
              label: Standby power
              selector:
                select:
                  options:
                  - {value: standard, label: Standard}
                  - {value: low, label: Low}
                  mode: dropdown
                  custom_value: false
            status_display:
              label: Status display
              selector:
                boolean: {}
            sub_brightness:
              label: Sub brightness
              selector:
                number: {min: -50, max: 50, mode: box}
            sub_chroma:
              label: Sub chroma
              selector:
                number: {min: 0, max: 100, mode: box}
            sub_contrast:
              label: Sub contrast
              selector:
                number: {min: 0, max: 100, mode: box}
            sub_frame:
              label: Sub frame
              selector:
                select:
                  options:
                  - {value: right, label: Right}
                  - {value: left, label: Left}
                  mode: dropdown
                  custom_value: false
            sub_input:
              label: Sub input
              selector:
                select:
                  options:
                  - {value: composite, label: Composite}
                  - {value: y_c, label: Y/C}
                  - {value: rgb, label: RGB}
                  - {value: component, label: Component}
                  - {value: dvi, label: DVI}
                  - {value: hd15, label: HD15}
                  - {value: option_a_1, label: Option A-1}
                  - {value: option_a_2, label: Option A-2}
                  - {value: option_b_1, label: Option B-1}
                  - {value: option_b_2, label: Option B-2}
                  - {value: wave_form, label: Wave form}
                  - {value: 'off', label: 'Off'}
                  mode: dropdown
                  custom_value: false
            sub_phase:
              label: Sub phase
              selector:
                number: {min: -50, max: 50, mode: box}
            sub_position:
              label: Sub position
              selector:
                select:
                  options:
                  - {value: '1', label: '1'}
                  - {value: '2', label: '2'}
                  - {value: '3', label: '3'}
                  - {value: '4', label: '4'}
                  mode: dropdown
                  custom_value: false
            sub_size:
              label: Sub size
              selector:
                select:
                  options:
                  - {value: '1', label: '1'}
                  - {value: '2', label: '2'}
                  - {value: '3', label: '3'}
                  - {value: large, label: Large}
                  - {value: small, label: Small}
                  mode: dropdown
                  custom_value: false
            surround:
              label: Surround
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: hall, label: Hall}
                  - {value: simulate, label: Simulate}
                  mode: dropdown
                  custom_value: false
            sync_mode:
              label: Sync mode
              selector:
                select:
                  options:
                  - {value: h_comp, label: H/Comp}
                  - {value: video, label: Video}
                  mode: dropdown
                  custom_value: false
            timer_mode:
              label: Timer mode
              selector:
                select:
                  options:
                  - {value: every_day, label: Every day}
                  - {value: day_of_week, label: Day of week}
                  mode: dropdown
                  custom_value: false
            treble:
              label: Treble
              selector:
                number: {min: 0, max: 100, mode: box}
            v_delay:
              label: V delay
              selector:
                boolean: {}
            volume_select:
              label: Volume select
              selector:
                select:
                  options:
                  - {value: last_memory, label: Last memory}
                  - {value: default, label: Default}
                  mode: dropdown
                  custom_value: false
            wake_on_lan:
              label: Wake-on-LAN
              selector:
                boolean: {}
            wall_format:
              label: Wall format
              selector:
                select:
                  options:
                  - {value: tiles, label: Tiles}
                  - {value: window, label: Window}
                  mode: dropdown
                  custom_value: false
            wall_layout:
              label: Wall layout
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: 2x2, label: 2x2}
                  - {value: 3x3, label: 3x3}
                  - {value: 4x4, label: 4x4}
                  - {value: 1x2, label: 1x2}
                  - {value: 1x3, label: 1x3}
                  - {value: 1x4, label: 1x4}
                  - {value: 2x1, label: 2x1}
                  - {value: 3x1, label: 3x1}
                  - {value: 4x1, label: 4x1}
                  mode: dropdown
                  custom_value: false
            wall_position_2x2:
              label: Wall position 2x2
              selector:
                number: {min: 1, max: 4, mode: box}
            wall_position_3x3:
              label: Wall position 3x3
              selector:
                number: {min: 1, max: 9, mode: box}
            wall_position_4x4:
              label: Wall position 4x4
              selector:
                number: {min: 1, max: 16, mode: box}
            warm_up_mode:
              label: Warm-up mode
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: on_timer, label: On timer}
                  - {value: on_all, label: On all}
                  mode: dropdown
                  custom_value: false
            warm_up_time:
              label: Warm-up time
              selector:
                number: {min: 1, max: 12, mode: box}
            wave_form_level:
              label: Wave form level
              selector:
                select:
                  options:
                  - {value: y, label: Y}
                  - {value: r, label: R}
                  - {value: g, label: G}
                  - {value: b, label: B}
                  mode: dropdown
                  custom_value: false
            wave_form_period:
              label: Wave form period
              selector:
                select:
                  options:
                  - {value: h_period, label: H period}
                  - {value: v_period, label: V period}
                  mode: dropdown
                  custom_value: false
            wipe:
              label: Wipe
              selector:
                boolean: {}
    after_outage:
      default: false
      selector: {boolean: null}
    put_back_after:
      selector: {duration: null}
    schedule:
      advanced: true
      selector:
        object:
          fields:
            name:
              required: true
              selector: {text: null}
            since:
              selector: {datetime: null}
            until:
              selector: {datetime: null}
            replace:
              selector: {boolean: null}

override:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    power:
      selector:
        boolean: {}
    input:
      selector:
        select:
          options:
          - {value: line_a, label: Line A}
          - {value: line_b, label: Line B}
          - {value: rgb_component, label: RGB/Component}
          - {value: option_1, label: Option 1}
          - {value: option_2, label: Option 2}
          - {value: composite, label: Composite}
          - {value: y_c, label: Y/C}
          - {value: rgb, label: RGB}
          - {value: component, label: Component}
          - {value: dvi, label: DVI}
          - {value: hd15, label: HD15}
          - {value: option_a_1, label: Option A-1}
          - {value: option_a_2, label: Option A-2}
          - {value: option_b_1, label: Option B-1}
          - {value: option_b_2, label: Option B-2}
          - {value: sdi, label: SDI}
          - {value: hdmi, label: HDMI}
          - {value: hd15_rgb, label: HD15 RGB}
          - {value: hd15_yuv, label: HD15 YUV}
          - {value: option_rgb, label: Option RGB}
          - {value: option_component, label: Option component}
          - {value: video, label: Video}
          - {value: s_video, label: S-Video}
          - {value: option_digital1, label: Option digital 1}
          - {value: option_digital2, label: Option digital 2}
          - {value: sdi_1, label: SDI 1}
          - {value: sdi_2, label: SDI 2}
          - {value: compo_rgb, label: Component/RGB}
          - {value: video_1, label: Video 1}
          - {value: video_2, label: Video 2}
          - {value: sdi_1_4k, label: SDI 1 4K}
          - {value: sdi_1_2k, label: SDI 1 2K}
          - {value: sdi_2_4k, label: SDI 2 4K}
          - {value: sdi_2_2k, label: SDI 2 2K}
          - {value: hdmi_1, label: HDMI 1}
          - {value: hdmi_2, label: HDMI 2}
          - {value: hdmi_3, label: HDMI 3}
          - {value: hdmi_4, label: HDMI 4}
          - {value: hdmi_5, label: HDMI 5}
          - {value: video_3, label: Video 3}
          - {value: component_1, label: Component 1}
          - {value: component_2, label: Component 2}
          - {value: component_3, label: Component 3}
          - {value: pc, label: PC}
          - {value: shared, label: Shared}
          - {value: mirroring, label: Mirroring}
          mode: dropdown
          custom_value: true
    channel:
      selector:
        select:
          options:
          - {value: '1', label: '1'}
          - {value: '2', label: '2'}
          - {value: '3', label: '3'}
          - {value: '4', label: '4'}
          - {value: '5', label: '5'}
          - {value: '6', label: '6'}
          - {value: '7', label: '7'}
          - {value: '8', label: '8'}
          - {value: '9', label: '9'}
          - {value: '10', label: '10'}
          - {value: '11', label: '11'}
          - {value: '12', label: '12'}
          - {value: '13', label: '13'}
          - {value: '14', label: '14'}
          - {value: '15', label: '15'}
          - {value: '16', label: '16'}
          - {value: '17', label: '17'}
          - {value: '18', label: '18'}
          - {value: '19', label: '19'}
          - {value: '20', label: '20'}
          - {value: '21', label: '21'}
          - {value: '22', label: '22'}
          - {value: '23', label: '23'}
          - {value: '24', label: '24'}
          - {value: '25', label: '25'}
          - {value: '26', label: '26'}
          - {value: '27', label: '27'}
          - {value: '28', label: '28'}
          - {value: '29', label: '29'}
          - {value: '30', label: '30'}
          - {value: '31', label: '31'}
          - {value: '32', label: '32'}
          - {value: '33', label: '33'}
          - {value: '34', label: '34'}
          - {value: '35', label: '35'}
          - {value: '36', label: '36'}
          - {value: '37', label: '37'}
          - {value: '38', label: '38'}
          - {value: '39', label: '39'}
          - {value: '40', label: '40'}
          - {value: '41', label: '41'}
          - {value: '42', label: '42'}
          - {value: '43', label: '43'}
          - {value: '44', label: '44'}
          - {value: '45', label: '45'}
          - {value: '46', label: '46'}
          - {value: '47', label: '47'}
          - {value: '48', label: '48'}
          - {value: '49', label: '49'}
          - {value: '50', label: '50'}
          - {value: '51', label: '51'}
          - {value: '52', label: '52'}
          - {value: '53', label: '53'}
          - {value: '54', label: '54'}
          - {value: '55', label: '55'}
          - {value: '56', label: '56'}
          - {value: '57', label: '57'}
          - {value: '58', label: '58'}
          - {value: '59', label: '59'}
          - {value: '60', label: '60'}
          - {value: '61', label: '61'}
          - {value: '62', label: '62'}
          - {value: '63', label: '63'}
          - {value: '64', label: '64'}
          - {value: '65', label: '65'}
          - {value: '66', label: '66'}
          - {value: '67', label: '67'}
          - {value: '68', label: '68'}
          - {value: '69', label: '69'}
          - {value: '70', label: '70'}
          - {value: '71', label: '71'}
          - {value: '72', label: '72'}
          - {value: '73', label: '73'}
          - {value: '74', label: '74'}
          - {value: '75', label: '75'}
          - {value: '76', label: '76'}
          - {value: '77', label: '77'}
          - {value: '78', label: '78'}
          - {value: '79', label: '79'}
          - {value: '80', label: '80'}
          - {value: '81', label: '81'}
          - {value: '82', label: '82'}
          - {value: '83', label: '83'}
          - {value: '84', label: '84'}
          - {value: '85', label: '85'}
          - {value: '86', label: '86'}
          - {value: '87', label: '87'}
          - {value: '88', label: '88'}
          - {value: '89', label: '89'}
          - {value: '90', label: '90'}
          - {value: '91', label: '91'}
          - {value: '92', label: '92'}
          - {value: '93', label: '93'}
          - {value: '94', label: '94'}
          - {value: '95', label: '95'}
          - {value: '96', label: '96'}
          - {value: '97', label: '97'}
          - {value: '98', label: '98'}
          - {value: '99', label: '99'}
          mode: dropdown
          custom_value: true
    memory:
      selector:
        select:
          options:
          - {value: default, label: Default}
          - {value: '1', label: '1'}
          - {value: '2', label: '2'}
          - {value: '3', label: '3'}
          - {value: '4', label: '4'}
          - {value: '5', label: '5'}
          - {value: '6', label: '6'}
          - {value: '7', label: '7'}
          - {value: '8', label: '8'}
          - {value: '9', label: '9'}
          - {value: '10', label: '10'}
          - {value: '11', label: '11'}
          - {value: '12', label: '12'}
          - {value: '13', label: '13'}
          - {value: '14', label: '14'}
          - {value: '15', label: '15'}
          - {value: '16', label: '16'}
          - {value: '17', label: '17'}
          - {value: '18', label: '18'}
          - {value: '19', label: '19'}
          - {value: '20', label: '20'}
          mode: dropdown
          custom_value: true
    volume:
      selector:
        number: {min: 0, max: 65535, mode: box}
    mute:
      selector:
        boolean: {}
    contrast:
      selector:
        number: {min: 0, max: 65535, mode: box}
    brightness:
      selector:
        number: {min: 0, max: 65535, mode: box}
    aperture:
      selector:
        number: {min: 0, max: 65535, mode: box}
    aspect:
      selector:
        select:
          options:
          - {value: '4_3', label: '4:3'}
          - {value: '16_9', label: '16:9'}
          - {value: wide_zoom, label: Wide zoom}
          - {value: zoom, label: Zoom}
          - {value: full, label: Full}
          - {value: normal, label: Normal}
          - {value: full_1, label: Full 1}
          - {value: full_2, label: Full 2}
          - {value: pc_normal, label: PC normal}
          - {value: pc_full_1, label: PC full 1}
          - {value: pc_full_2, label: PC full 2}
          mode: dropdown
          custom_value: false
    backlight:
      selector:
        number: {min: 0, max: 100, mode: box}
    blue_only:
      selector:
        boolean: {}
    chroma:
      selector:
        number: {min: 0, max: 65535, mode: box}
    color_temperature:
      selector:
        select:
          options:
          - {value: 9300k, label: 9300 K}
          - {value: 6500k, label: 6500 K}
          - {value: 5600k, label: 5600 K}
          - {value: user, label: User}
          - {value: d56, label: D56}
          - {value: d65, label: D65}
          - {value: d93, label: D93}
          - {value: user1, label: User 1}
          - {value: user2, label: User 2}
          - {value: user3, label: User 3}
          - {value: low2, label: Low 2}
          - {value: low, label: Low}
          - {value: high, label: High}
          - {value: cool, label: Cool}
          - {value: neutral, label: Neutral}
          - {value: warm, label: Warm}
          - {value: custom, label: Custom}
          mode: dropdown
          custom_value: false
    external_sync:
      selector:
        boolean: {}
    gamma:
      selector:
        select:
          options:
          - {value: '2_6', label: '2.6'}
          - {value: '2_4', label: '2.4'}
          - {value: '2_2', label: '2.2'}
          - {value: '2_0', label: '2.0'}
          - {value: dicom, label: DICOM}
          - {value: '1_8', label: '1.8'}
          - {value: high, label: High}
          - {value: mid, label: Mid}
          - {value: low, label: Low}
          mode: dropdown
          custom_value: false
    marker:
      selector:
        boolean: {}
    mono:
      selector:
        boolean: {}
    native_scan:
      selector:
        boolean: {}
    overscan:
      selector:
        select:
          options:
          - {value: 'off', label: 'Off'}
          - {value: 'on', label: 'On'}
          - {value: auto, label: Auto}
          mode: dropdown
          custom_value: true
    phase:
      selector:
        number: {min: -255, max: 65535, mode: box}
    picture_mode:
      selector:
        select:
          options:
          - {value: standard, label: Standard}
          - {value: vivid, label: Vivid}
          - {value: custom, label: Custom}
          - {value: tc_control, label: TC control}
          - {value: conference, label: Conference}
          - {value: cinema, label: Cinema}
          - {value: cinema_2, label: Cinema 2}
          - {value: sports, label: Sports}
          - {value: game, label: Game}
          - {value: graphics, label: Graphics}
          - {value: photo, label: Photo}
          mode: dropdown
          custom_value: false
    remote_control:
      selector:
        boolean: {}
    scan:
      selector:
        select:
          options:
          - {value: normal, label: Normal}
          - {value: over, label: Over}
          - {value: full, label: Full}
          - {value: native, label: Native}
          - {value: zoom, label: Zoom}
          - {value: under, label: Under}
          - {value: over_mat, label: Over mat}
          mode: dropdown
          custom_value: false
    sharpness:
      selector:
        number: {min: 0, max: 255, mode: box}
    tally:
      selector:
        boolean: {}
    tally_red:
      selector:
        boolean: {}
    time_code:
      selector:
        boolean: {}
    underscan:
      selector:
        boolean: {}
    settings:
      selector:
        object:
          fields:
            dvi_in_5v:
              label: 5 V on DVI in
              selector:
                boolean: {}
            dvi_out_5v:
              label: 5 V on DVI out
              selector:
                boolean: {}
            active_picture:
              label: Active picture
              selector:
                select:
                  options:
                  - {value: left_main, label: Left or main}
                  - {value: right_sub, label: Right or sub}
                  mode: dropdown
                  custom_value: false
            address_menu:
              label: Address menu
              selector:
                boolean: {}
            aperture_correction:
              label: Aperture correction
              selector:
                boolean: {}
            area_marker_1:
              label: Area marker 1
              selector:
                boolean: {}
            area_marker_2:
              label: Area marker 2
              selector:
                boolean: {}
            aspect_for_4_3:
              label: Aspect for 4:3 sources
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: wide_zoom, label: Wide zoom}
                  - {value: normal, label: Normal}
                  mode: dropdown
                  custom_value: false
            aspect_marker:
              label: Aspect marker
              selector:
                boolean: {}
            aspect_marker_line:
              label: Aspect marker line
              selector:
                boolean: {}
            audio_delay:
              label: Audio delay
              selector:
                number: {min: 0, max: 120, mode: box}
            audio_level_meter:
              label: Audio level meter
              selector:
                boolean: {}
            auto_chroma:
              label: Auto chroma
              selector:
                boolean: {}
            auto_screen_adjust:
              label: Auto screen adjust
              selector:
                boolean: {}
            auto_shut_off:
              label: Auto shut off
              selector:
                boolean: {}
            auto_status_display:
              label: Auto status display
              selector:
                boolean: {}
            auto_sync_detect:
              label: Auto sync detect
              selector:
                boolean: {}
            auto_wide:
              label: Auto wide
              selector:
                boolean: {}
            background:
              label: Background
              selector:
                select:
                  options:
                  - {value: gray, label: Gray}
                  - {value: dark_gray, label: Dark gray}
                  - {value: black, label: Black}
                  mode: dropdown
                  custom_value: false
            balance:
              label: Balance
              selector:
                number: {min: 0, max: 100, mode: box}
            bass:
              label: Bass
              selector:
                number: {min: 0, max: 100, mode: box}
            blanking_black:
              label: Blanking black
              selector:
                boolean: {}
            blanking_half:
              label: Blanking half
              selector:
                boolean: {}
            blend:
              label: Blend
              selector:
                boolean: {}
            blue_bias:
              label: Blue bias
              selector:
                number: {min: -1024, max: 65535, mode: box}
            blue_cutoff:
              label: Blue cutoff
              selector:
                boolean: {}
            blue_gain:
              label: Blue gain
              selector:
                number: {min: 0, max: 65535, mode: box}
            blue_gain_cool:
              label: Blue gain cool
              selector:
                number: {min: 0, max: 30, mode: box}
            blue_gain_custom:
              label: Blue gain custom
              selector:
                number: {min: 0, max: 30, mode: box}
            blue_gain_neutral:
              label: Blue gain neutral
              selector:
                number: {min: 0, max: 30, mode: box}
            blue_gain_warm:
              label: Blue gain warm
              selector:
                number: {min: 0, max: 30, mode: box}
            brightness_boost:
              label: Brightness boost
              selector:
                boolean: {}
            butterfly:
              label: Butterfly
              selector:
                boolean: {}
            camera_focus:
              label: Camera focus
              selector:
                boolean: {}
            center_marker:
              label: Center marker
              selector:
                boolean: {}
            character_mute:
              label: Character mute
              selector:
                boolean: {}
            chroma_up:
              label: Chroma up
              selector:
                boolean: {}
            cinema_drive:
              label: Cinema drive
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: 'off', label: 'Off'}
                  mode: dropdown
                  custom_value: false
            clock_display:
              label: Clock display
              selector:
                boolean: {}
            clock_time:
              label: Clock time
              selector:
                text: {}
            color_adjust:
              label: Color adjust
              selector:
                boolean: {}
            color_correct:
              label: Color correct
              selector:
                boolean: {}
            color_matrix_hd15_1080i:
              label: Color matrix HD15 1080i
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_hd15_480i:
              label: Color matrix HD15 480i
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_hd15_480p:
              label: Color matrix HD15 480p
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_hd15_720p:
              label: Color matrix HD15 720p
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_option_1080i:
              label: Color matrix option 1080i
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_option_480i:
              label: Color matrix option 480i
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_option_480p:
              label: Color matrix option 480p
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_matrix_option_720p:
              label: Color matrix option 720p
              selector:
                select:
                  options:
                  - {value: ycbcr, label: YCbCr}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            color_space:
              label: Color space
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: itu_709, label: ITU-709}
                  - {value: ebu, label: EBU}
                  - {value: smpte_c, label: SMPTE-C}
                  mode: dropdown
                  custom_value: false
            color_system:
              label: Color system
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: ntsc, label: NTSC}
                  - {value: ntsc4_43, label: NTSC 4.43}
                  - {value: pal, label: PAL}
                  - {value: pal_m, label: PAL-M}
                  - {value: pal_n, label: PAL-N}
                  - {value: pal60, label: PAL 60}
                  mode: dropdown
                  custom_value: false
            comb_filter:
              label: Comb filter
              selector:
                boolean: {}
            component_level:
              label: Component level
              selector:
                select:
                  options:
                  - {value: smpte, label: SMPTE}
                  - {value: beta_0, label: Beta 0}
                  - {value: beta_7_5, label: Beta 7.5}
                  mode: dropdown
                  custom_value: false
            computer_detect_dvi:
              label: Computer detect DVI
              selector:
                select:
                  options:
                  - {value: preset1, label: Preset 1}
                  - {value: preset2, label: Preset 2}
                  - {value: preset3, label: Preset 3}
                  - {value: preset4, label: Preset 4}
                  - {value: preset5, label: Preset 5}
                  - {value: preset6, label: Preset 6}
                  - {value: preset7, label: Preset 7}
                  - {value: preset8, label: Preset 8}
                  - {value: preset9, label: Preset 9}
                  mode: dropdown
                  custom_value: false
            computer_detect_hd15:
              label: Computer detect HD15
              selector:
                select:
                  options:
                  - {value: preset1, label: Preset 1}
                  - {value: preset2, label: Preset 2}
                  - {value: preset3, label: Preset 3}
                  - {value: preset4, label: Preset 4}
                  - {value: preset5, label: Preset 5}
                  - {value: preset6, label: Preset 6}
                  mode: dropdown
                  custom_value: false
            control_mode:
              label: Control mode
              selector:
                select:
                  options:
                  - {value: main_and_remote, label: Main and remote}
                  - {value: main, label: Main}
                  - {value: remote, label: Remote}
                  - {value: all_off, label: All off}
                  - {value: limited, label: Limited}
                  mode: dropdown
                  custom_value: false
            default_input:
              label: Default input
              selector:
                select:
                  options:
                  - {value: last_memory, label: Last memory}
                  - {value: option, label: Option}
                  mode: dropdown
                  custom_value: false
            default_volume:
              label: Default volume
              selector:
                number: {min: 0, max: 100, mode: box}
            dot_phase:
              label: Dot phase
              selector:
                number: {min: -30, max: 63, mode: box}
            dynamic_picture:
              label: Dynamic picture
              selector:
                boolean: {}
            eco_mode:
              label: ECO mode
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: eco_high, label: ECO high}
                  - {value: eco_low, label: ECO low}
                  mode: dropdown
                  custom_value: false
            f1:
              label: F1
              selector:
                boolean: {}
            f2:
              label: F2
              selector:
                boolean: {}
            f3:
              label: F3
              selector:
                boolean: {}
            f4:
              label: F4
              selector:
                boolean: {}
            flicker_free:
              label: Flicker free
              selector:
                boolean: {}
            flip_h:
              label: Flip H
              selector:
                boolean: {}
            flip_hv:
              label: Flip H/V
              selector:
                boolean: {}
            flip_v:
              label: Flip V
              selector:
                boolean: {}
            force_status_display:
              label: Force status display
              selector:
                boolean: {}
            format_display:
              label: Format display
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: 'on', label: 'On'}
                  - {value: 'off', label: 'Off'}
                  mode: dropdown
                  custom_value: false
            green_bias:
              label: Green bias
              selector:
                number: {min: -1024, max: 65535, mode: box}
            green_cutoff:
              label: Green cutoff
              selector:
                boolean: {}
            green_gain:
              label: Green gain
              selector:
                number: {min: 0, max: 65535, mode: box}
            green_gain_cool:
              label: Green gain cool
              selector:
                number: {min: 0, max: 30, mode: box}
            green_gain_custom:
              label: Green gain custom
              selector:
                number: {min: 0, max: 30, mode: box}
            green_gain_neutral:
              label: Green gain neutral
              selector:
                number: {min: 0, max: 30, mode: box}
            green_gain_warm:
              label: Green gain warm
              selector:
                number: {min: 0, max: 30, mode: box}
            h_delay:
              label: H delay
              selector:
                boolean: {}
            hv_delay:
              label: H/V delay
              selector:
                boolean: {}
            hd15_out:
              label: HD15 out
              selector:
                select:
                  options:
                  - {value: main, label: Main}
                  - {value: option, label: Option}
                  - {value: mute, label: Mute}
                  mode: dropdown
                  custom_value: false
            ip_mode:
              label: I/P mode
              selector:
                select:
                  options:
                  - {value: inter_field, label: Inter field}
                  - {value: field_merge, label: Field merge}
                  - {value: line_doubler, label: Line doubler}
                  mode: dropdown
                  custom_value: false
            id_display:
              label: ID display
              selector:
                boolean: {}
            id_flash:
              label: ID flash
              selector:
                boolean: {}
            index_number:
              label: Index number
              selector:
                number: {min: 1, max: 255, mode: box}
            input_enabled_dvi:
              label: Input enabled DVI
              selector:
                boolean: {}
            input_enabled_hd15:
              label: Input enabled HD15
              selector:
                boolean: {}
            input_enabled_rgb:
              label: Input enabled RGB
              selector:
                boolean: {}
            input_enabled_y_c:
              label: Input enabled Y/C
              selector:
                boolean: {}
            input_enabled_component:
              label: Input enabled component
              selector:
                boolean: {}
            input_enabled_composite:
              label: Input enabled composite
              selector:
                boolean: {}
            input_enabled_option_a_1:
              label: Input enabled option A 1
              selector:
                boolean: {}
            input_enabled_option_a_2:
              label: Input enabled option A 2
              selector:
                boolean: {}
            input_enabled_option_b_1:
              label: Input enabled option B 1
              selector:
                boolean: {}
            input_enabled_option_b_2:
              label: Input enabled option B 2
              selector:
                boolean: {}
            input_skip_dvi:
              label: Input skip DVI
              selector:
                boolean: {}
            input_skip_hd15:
              label: Input skip HD15
              selector:
                boolean: {}
            input_skip_hdmi:
              label: Input skip HDMI
              selector:
                boolean: {}
            input_skip_s_video:
              label: Input skip S-Video
              selector:
                boolean: {}
            input_skip_video:
              label: Input skip video
              selector:
                boolean: {}
            interlace:
              label: Interlace
              selector:
                boolean: {}
            key_inhibit:
              label: Key inhibit
              selector:
                boolean: {}
            led:
              label: LED
              selector:
                boolean: {}
            led_mode:
              label: LED mode
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: dark, label: Dark}
                  - {value: simple_response, label: Simple response}
                  - {value: auto_brightness_adjust, label: Auto brightness adjust}
                  - {value: demo, label: Demo}
                  mode: dropdown
                  custom_value: false
            language:
              label: Language
              selector:
                select:
                  options:
                  - {value: english, label: English}
                  - {value: german, label: German}
                  - {value: french, label: French}
                  - {value: italian, label: Italian}
                  - {value: spanish, label: Spanish}
                  - {value: japanese, label: Japanese}
                  - {value: chinese, label: Chinese}
                  - {value: russian, label: Russian}
                  mode: dropdown
                  custom_value: false
            light_sensor:
              label: Light sensor
              selector:
                boolean: {}
            logo_illumination:
              label: Logo illumination
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: low, label: Low}
                  - {value: high, label: High}
                  mode: dropdown
                  custom_value: false
            logo_position:
              label: Logo position
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: landscape, label: Landscape}
                  - {value: portrait, label: Portrait}
                  mode: dropdown
                  custom_value: false
            manual_brightness:
              label: Manual brightness
              selector:
                boolean: {}
            manual_chroma:
              label: Manual chroma
              selector:
                boolean: {}
            manual_contrast:
              label: Manual contrast
              selector:
                boolean: {}
            manual_phase:
              label: Manual phase
              selector:
                boolean: {}
            marker_level:
              label: Marker level
              selector:
                select:
                  options:
                  - {value: '1', label: '1'}
                  - {value: '2', label: '2'}
                  mode: dropdown
                  custom_value: false
            marker_mat:
              label: Marker mat
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: half, label: Half}
                  mode: dropdown
                  custom_value: false
            marker_ratio:
              label: Marker ratio
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: '4_3', label: '4:3'}
                  - {value: '16_9', label: '16:9'}
                  - {value: '15_9', label: '15:9'}
                  - {value: '14_9', label: '14:9'}
                  - {value: '13_9', label: '13:9'}
                  - {value: '1_85_1', label: '1.85:1'}
                  - {value: '2_35_1', label: '2.35:1'}
                  - {value: 1_85_1_and_4_3, label: '1.85:1 and 4:3'}
                  mode: dropdown
                  custom_value: false
            max_volume:
              label: Max volume
              selector:
                select:
                  options:
                  - {value: '50', label: '50'}
                  - {value: '70', label: '70'}
                  - {value: '100', label: '100'}
                  mode: dropdown
                  custom_value: false
            memory_name_1:
              label: Memory name 1
              selector:
                text: {}
            memory_name_10:
              label: Memory name 10
              selector:
                text: {}
            memory_name_11:
              label: Memory name 11
              selector:
                text: {}
            memory_name_12:
              label: Memory name 12
              selector:
                text: {}
            memory_name_13:
              label: Memory name 13
              selector:
                text: {}
            memory_name_14:
              label: Memory name 14
              selector:
                text: {}
            memory_name_15:
              label: Memory name 15
              selector:
                text: {}
            memory_name_16:
              label: Memory name 16
              selector:
                text: {}
            memory_name_17:
              label: Memory name 17
              selector:
                text: {}
            memory_name_18:
              label: Memory name 18
              selector:
                text: {}
            memory_name_19:
              label: Memory name 19
              selector:
                text: {}
            memory_name_2:
              label: Memory name 2
              selector:
                text: {}
            memory_name_20:
              label: Memory name 20
              selector:
                text: {}
            memory_name_3:
              label: Memory name 3
              selector:
                text: {}
            memory_name_4:
              label: Memory name 4
              selector:
                text: {}
            memory_name_5:
              label: Memory name 5
              selector:
                text: {}
            memory_name_6:
              label: Memory name 6
              selector:
                text: {}
            memory_name_7:
              label: Memory name 7
              selector:
                text: {}
            memory_name_8:
              label: Memory name 8
              selector:
                text: {}
            memory_name_9:
              label: Memory name 9
              selector:
                text: {}
            meter:
              label: Meter
              selector:
                boolean: {}
            meter_kind:
              label: Meter kind
              selector:
                select:
                  options:
                  - {value: waveform, label: Waveform}
                  - {value: audio_level, label: Audio level}
                  mode: dropdown
                  custom_value: false
            meter_position:
              label: Meter position
              selector:
                select:
                  options:
                  - {value: '1', label: '1'}
                  - {value: '2', label: '2'}
                  - {value: '3', label: '3'}
                  - {value: '4', label: '4'}
                  mode: dropdown
                  custom_value: false
            mirror_image:
              label: Mirror image
              selector:
                boolean: {}
            multi_display:
              label: Multi display
              selector:
                boolean: {}
            multi_display_mode:
              label: Multi display mode
              selector:
                select:
                  options:
                  - {value: pip, label: PIP}
                  - {value: pop, label: POP}
                  - {value: side_by_side, label: Side by side}
                  - {value: 'off', label: 'Off'}
                  - {value: pip_pop, label: PIP/POP}
                  mode: dropdown
                  custom_value: false
            ntsc_setup:
              label: NTSC setup
              selector:
                select:
                  options:
                  - {value: ntsc_0, label: NTSC 0}
                  - {value: ntsc_7_5, label: NTSC 7.5}
                  mode: dropdown
                  custom_value: false
            noise_reduction:
              label: Noise reduction
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: low, label: Low}
                  - {value: mid, label: Mid}
                  - {value: high, label: High}
                  mode: dropdown
                  custom_value: false
            off_timer_friday:
              label: Off timer Friday
              selector:
                text: {}
            off_timer_friday_enabled:
              label: Off timer Friday enabled
              selector:
                boolean: {}
            off_timer_monday:
              label: Off timer Monday
              selector:
                text: {}
            off_timer_monday_enabled:
              label: Off timer Monday enabled
              selector:
                boolean: {}
            off_timer_saturday:
              label: Off timer Saturday
              selector:
                text: {}
            off_timer_saturday_enabled:
              label: Off timer Saturday enabled
              selector:
                boolean: {}
            off_timer_sunday:
              label: Off timer Sunday
              selector:
                text: {}
            off_timer_sunday_enabled:
              label: Off timer Sunday enabled
              selector:
                boolean: {}
            off_timer_thursday:
              label: Off timer Thursday
              selector:
                text: {}
            off_timer_thursday_enabled:
              label: Off timer Thursday enabled
              selector:
                boolean: {}
            off_timer_tuesday:
              label: Off timer Tuesday
              selector:
                text: {}
            off_timer_tuesday_enabled:
              label: Off timer Tuesday enabled
              selector:
                boolean: {}
            off_timer_wednesday:
              label: Off timer Wednesday
              selector:
                text: {}
            off_timer_wednesday_enabled:
              label: Off timer Wednesday enabled
              selector:
                boolean: {}
            off_timer_every_day:
              label: Off timer every day
              selector:
                text: {}
            off_timer_every_day_enabled:
              label: Off timer every day enabled
              selector:
                boolean: {}
            on_screen_logo:
              label: On screen logo
              selector:
                boolean: {}
            on_timer_friday:
              label: On timer Friday
              selector:
                text: {}
            on_timer_friday_enabled:
              label: On timer Friday enabled
              selector:
                boolean: {}
            on_timer_monday:
              label: On timer Monday
              selector:
                text: {}
            on_timer_monday_enabled:
              label: On timer Monday enabled
              selector:
                boolean: {}
            on_timer_saturday:
              label: On timer Saturday
              selector:
                text: {}
            on_timer_saturday_enabled:
              label: On timer Saturday enabled
              selector:
                boolean: {}
            on_timer_sunday:
              label: On timer Sunday
              selector:
                text: {}
            on_timer_sunday_enabled:
              label: On timer Sunday enabled
              selector:
                boolean: {}
            on_timer_thursday:
              label: On timer Thursday
              selector:
                text: {}
            on_timer_thursday_enabled:
              label: On timer Thursday enabled
              selector:
                boolean: {}
            on_timer_tuesday:
              label: On timer Tuesday
              selector:
                text: {}
            on_timer_tuesday_enabled:
              label: On timer Tuesday enabled
              selector:
                boolean: {}
            on_timer_wednesday:
              label: On timer Wednesday
              selector:
                text: {}
            on_timer_wednesday_enabled:
              label: On timer Wednesday enabled
              selector:
                boolean: {}
            on_timer_every_day:
              label: On timer every day
              selector:
                text: {}
            on_timer_every_day_enabled:
              label: On timer every day enabled
              selector:
                boolean: {}
            option_rgb_mode:
              label: Option RGB mode
              selector:
                select:
                  options:
                  - {value: rgb, label: RGB}
                  - {value: component, label: Component}
                  mode: dropdown
                  custom_value: false
            option_external_sync:
              label: Option external sync
              selector:
                boolean: {}
            option_gamma:
              label: Option gamma
              selector:
                boolean: {}
            pap:
              label: Picture and picture
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: p_and_p, label: P&P}
                  - {value: pinp, label: PinP}
                  mode: dropdown
                  custom_value: false
            picture_delay:
              label: Picture delay
              selector:
                select:
                  options:
                  - {value: mode_0, label: Mode 0}
                  - {value: mode_1, label: Mode 1}
                  - {value: mode_2, label: Mode 2}
                  mode: dropdown
                  custom_value: false
            picture_mute:
              label: Picture mute
              selector:
                boolean: {}
            picture_size:
              label: Picture size
              selector:
                number: {min: 0, max: 14, mode: box}
            pitch:
              label: Pitch
              selector:
                number: {min: -100, max: 100, mode: box}
            pixel_mapping_component:
              label: Pixel mapping component
              selector:
                select:
                  options:
                  - {value: 712x483_702x576, label: 712x483 / 702x576}
                  - {value: 720x487_720x576, label: 720x487 / 720x576}
                  mode: dropdown
                  custom_value: false
            pixel_mapping_composite:
              label: Pixel mapping composite
              selector:
                select:
                  options:
                  - {value: 712x483_702x576, label: 712x483 / 702x576}
                  - {value: 720x487_720x576, label: 720x487 / 720x576}
                  mode: dropdown
                  custom_value: false
            pixel_zoom:
              label: Pixel zoom
              selector:
                boolean: {}
            power_management:
              label: Power management
              selector:
                boolean: {}
            power_saving:
              label: Power saving
              selector:
                boolean: {}
            power_saving_mode:
              label: Power saving mode
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: low, label: Low}
                  - {value: high, label: High}
                  - {value: picture_off, label: Picture off}
                  mode: dropdown
                  custom_value: false
            power_on_delay:
              label: Power-on delay
              selector:
                number: {min: 0, max: 120, mode: box}
            priority_signal_hd15:
              label: Priority signal HD15
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: rgb, label: RGB}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            priority_signal_option:
              label: Priority signal option
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: rgb, label: RGB}
                  - {value: ypbpr, label: YPbPr}
                  mode: dropdown
                  custom_value: false
            rgb_mode:
              label: RGB mode
              selector:
                select:
                  options:
                  - {value: rgb, label: RGB}
                  - {value: component, label: Component}
                  mode: dropdown
                  custom_value: false
            rgb_range:
              label: RGB range
              selector:
                select:
                  options:
                  - {value: full, label: Full}
                  - {value: limited, label: Limited}
                  mode: dropdown
                  custom_value: false
            rgb_signal_dvi:
              label: RGB signal DVI
              selector:
                select:
                  options:
                  - {value: video, label: Video}
                  - {value: pc, label: PC}
                  mode: dropdown
                  custom_value: false
            rgb_signal_hd15:
              label: RGB signal HD15
              selector:
                select:
                  options:
                  - {value: video, label: Video}
                  - {value: pc, label: PC}
                  mode: dropdown
                  custom_value: false
            rgb_signal_hdmi:
              label: RGB signal HDMI
              selector:
                select:
                  options:
                  - {value: video, label: Video}
                  - {value: pc, label: PC}
                  mode: dropdown
                  custom_value: false
            red_bias:
              label: Red bias
              selector:
                number: {min: -1024, max: 65535, mode: box}
            red_cutoff:
              label: Red cutoff
              selector:
                boolean: {}
            red_gain:
              label: Red gain
              selector:
                number: {min: 0, max: 65535, mode: box}
            red_gain_cool:
              label: Red gain cool
              selector:
                number: {min: 0, max: 30, mode: box}
            red_gain_custom:
              label: Red gain custom
              selector:
                number: {min: 0, max: 30, mode: box}
            red_gain_neutral:
              label: Red gain neutral
              selector:
                number: {min: 0, max: 30, mode: box}
            red_gain_warm:
              label: Red gain warm
              selector:
                number: {min: 0, max: 30, mode: box}
            sdi_audio:
              label: SDI audio
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: ch1, label: CH1}
                  - {value: ch2, label: CH2}
                  - {value: ch3, label: CH3}
                  - {value: ch4, label: CH4}
                  - {value: ch5, label: CH5}
                  - {value: ch6, label: CH6}
                  - {value: ch7, label: CH7}
                  - {value: ch8, label: CH8}
                  - {value: ch9, label: CH9}
                  - {value: ch10, label: CH10}
                  - {value: ch11, label: CH11}
                  - {value: ch12, label: CH12}
                  - {value: ch13, label: CH13}
                  - {value: ch14, label: CH14}
                  - {value: ch15, label: CH15}
                  - {value: ch16, label: CH16}
                  - {value: ch1_ch2, label: CH1 + CH2}
                  - {value: ch3_ch4, label: CH3 + CH4}
                  - {value: ch5_ch6, label: CH5 + CH6}
                  - {value: ch7_ch8, label: CH7 + CH8}
                  - {value: ch9_ch10, label: CH9 + CH10}
                  - {value: ch11_ch12, label: CH11 + CH12}
                  - {value: ch13_ch14, label: CH13 + CH14}
                  - {value: ch15_ch16, label: CH15 + CH16}
                  mode: dropdown
                  custom_value: false
            safe_area:
              label: Safe area
              selector:
                boolean: {}
            scene_setting:
              label: Scene setting
              selector:
                select:
                  options:
                  - {value: auto, label: Auto}
                  - {value: auto_24p_sync, label: Auto 24p sync}
                  - {value: general, label: General}
                  mode: dropdown
                  custom_value: false
            screen_saver:
              label: Screen saver
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: all_white, label: All white}
                  - {value: sweep, label: Sweep}
                  - {value: standby, label: Standby}
                  mode: dropdown
                  custom_value: true
            screen_saver_time:
              label: Screen saver time
              selector:
                select:
                  options:
                  - {value: 30_minutes, label: 30 minutes}
                  - {value: 1_hour, label: 1 hour}
                  - {value: 2_hours, label: 2 hours}
                  - {value: 3_hours, label: 3 hours}
                  - {value: 4_hours, label: 4 hours}
                  - {value: 5_hours, label: 5 hours}
                  - {value: 6_hours, label: 6 hours}
                  - {value: 7_hours, label: 7 hours}
                  - {value: 8_hours, label: 8 hours}
                  - {value: 9_hours, label: 9 hours}
                  - {value: 10_hours, label: 10 hours}
                  - {value: 11_hours, label: 11 hours}
                  - {value: 12_hours, label: 12 hours}
                  - {value: 13_hours, label: 13 hours}
                  - {value: 14_hours, label: 14 hours}
                  - {value: 15_hours, label: 15 hours}
                  - {value: 16_hours, label: 16 hours}
                  - {value: 17_hours, label: 17 hours}
                  - {value: 18_hours, label: 18 hours}
                  - {value: 19_hours, label: 19 hours}
                  - {value: 20_hours, label: 20 hours}
                  - {value: 21_hours, label: 21 hours}
                  - {value: 22_hours, label: 22 hours}
                  - {value: 23_hours, label: 23 hours}
                  mode: dropdown
                  custom_value: false
            shift_h:
              label: Shift H
              selector:
                number: {min: -255, max: 255, mode: box}
            shift_v:
              label: Shift V
              selector:
                number: {min: -255, max: 255, mode: box}
            side_by_side:
              label: Side by side
              selector:
                boolean: {}
            silent_mode:
              label: Silent mode
              selector:
                boolean: {}
            size_h:
              label: Size H
              selector:
                number: {min: -100, max: 100, mode: box}
            size_v:
              label: Size V
              selector:
                number: {min: -255, max: 255, mode: box}
            sleep_timer:
              label: Sleep timer
              selector:
                number: {min: 0, max: 255, mode: box}
            sound_mode:
              label: Sound mode
              selector:
                select:
                  options:
                  - {value: dynamic, label: Dynamic}
                  - {value: standard, label: Standard}
                  - {value: custom, label: Custom}
                  - {value: cinema, label: Cinema}
                  - {value: sports, label: Sports}
                  - {value: music, label: Music}
                  - {value: game, label: Game}
                  mode: dropdown
                  custom_value: false
            speaker_out:
              label: Speaker out
              selector:
                boolean: {}
            splash_logo:
              label: Splash logo
              selector:
                boolean: {}
            standby_enable:
              label: Standby enable
              selector:
                boolean: {}
            standby_power:
              label: Standby power
              selector:
                select:
                  options:
                  - {value: standard, label: Standard}
                  - {value: low, label: Low}
                  mode: dropdown
                  custom_value: false
            status_display:
              label: Status display
              selector:
                boolean: {}
            sub_brightness:
              label: Sub brightness
              selector:
                number: {min: -50, max: 50, mode: box}
            sub_chroma:
              label: Sub chroma
              selector:
                number: {min: 0, max: 100, mode: box}
            sub_contrast:
              label: Sub contrast
              selector:
                number: {min: 0, max: 100, mode: box}
            sub_frame:
              label: Sub frame
              selector:
                select:
                  options:
                  - {value: right, label: Right}
                  - {value: left, label: Left}
                  mode: dropdown
                  custom_value: false
            sub_input:
              label: Sub input
              selector:
                select:
                  options:
                  - {value: composite, label: Composite}
                  - {value: y_c, label: Y/C}
                  - {value: rgb, label: RGB}
                  - {value: component, label: Component}
                  - {value: dvi, label: DVI}
                  - {value: hd15, label: HD15}
                  - {value: option_a_1, label: Option A-1}
                  - {value: option_a_2, label: Option A-2}
                  - {value: option_b_1, label: Option B-1}
                  - {value: option_b_2, label: Option B-2}
                  - {value: wave_form, label: Wave form}
                  - {value: 'off', label: 'Off'}
                  mode: dropdown
                  custom_value: false
            sub_phase:
              label: Sub phase
              selector:
                number: {min: -50, max: 50, mode: box}
            sub_position:
              label: Sub position
              selector:
                select:
                  options:
                  - {value: '1', label: '1'}
                  - {value: '2', label: '2'}
                  - {value: '3', label: '3'}
                  - {value: '4', label: '4'}
                  mode: dropdown
                  custom_value: false
            sub_size:
              label: Sub size
              selector:
                select:
                  options:
                  - {value: '1', label: '1'}
                  - {value: '2', label: '2'}
                  - {value: '3', label: '3'}
                  - {value: large, label: Large}
                  - {value: small, label: Small}
                  mode: dropdown
                  custom_value: false
            surround:
              label: Surround
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: hall, label: Hall}
                  - {value: simulate, label: Simulate}
                  mode: dropdown
                  custom_value: false
            sync_mode:
              label: Sync mode
              selector:
                select:
                  options:
                  - {value: h_comp, label: H/Comp}
                  - {value: video, label: Video}
                  mode: dropdown
                  custom_value: false
            timer_mode:
              label: Timer mode
              selector:
                select:
                  options:
                  - {value: every_day, label: Every day}
                  - {value: day_of_week, label: Day of week}
                  mode: dropdown
                  custom_value: false
            treble:
              label: Treble
              selector:
                number: {min: 0, max: 100, mode: box}
            v_delay:
              label: V delay
              selector:
                boolean: {}
            volume_select:
              label: Volume select
              selector:
                select:
                  options:
                  - {value: last_memory, label: Last memory}
                  - {value: default, label: Default}
                  mode: dropdown
                  custom_value: false
            wake_on_lan:
              label: Wake-on-LAN
              selector:
                boolean: {}
            wall_format:
              label: Wall format
              selector:
                select:
                  options:
                  - {value: tiles, label: Tiles}
                  - {value: window, label: Window}
                  mode: dropdown
                  custom_value: false
            wall_layout:
              label: Wall layout
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: 2x2, label: 2x2}
                  - {value: 3x3, label: 3x3}
                  - {value: 4x4, label: 4x4}
                  - {value: 1x2, label: 1x2}
                  - {value: 1x3, label: 1x3}
                  - {value: 1x4, label: 1x4}
                  - {value: 2x1, label: 2x1}
                  - {value: 3x1, label: 3x1}
                  - {value: 4x1, label: 4x1}
                  mode: dropdown
                  custom_value: false
            wall_position_2x2:
              label: Wall position 2x2
              selector:
                number: {min: 1, max: 4, mode: box}
            wall_position_3x3:
              label: Wall position 3x3
              selector:
                number: {min: 1, max: 9, mode: box}
            wall_position_4x4:
              label: Wall position 4x4
              selector:
                number: {min: 1, max: 16, mode: box}
            warm_up_mode:
              label: Warm-up mode
              selector:
                select:
                  options:
                  - {value: 'off', label: 'Off'}
                  - {value: on_timer, label: On timer}
                  - {value: on_all, label: On all}
                  mode: dropdown
                  custom_value: false
            warm_up_time:
              label: Warm-up time
              selector:
                number: {min: 1, max: 12, mode: box}
            wave_form_level:
              label: Wave form level
              selector:
                select:
                  options:
                  - {value: y, label: Y}
                  - {value: r, label: R}
                  - {value: g, label: G}
                  - {value: b, label: B}
                  mode: dropdown
                  custom_value: false
            wave_form_period:
              label: Wave form period
              selector:
                select:
                  options:
                  - {value: h_period, label: H period}
                  - {value: v_period, label: V period}
                  mode: dropdown
                  custom_value: false
            wipe:
              label: Wipe
              selector:
                boolean: {}
    name:
      default: override
      selector: {text: null}
    duration:
      selector: {duration: null}

release:
  target:
    entity: {integration: pro_monitor, domain: media_player}
  fields:
    name:
      default: override
      selector: {text: null}

resume:
  target:
    entity: {integration: pro_monitor, domain: media_player}
