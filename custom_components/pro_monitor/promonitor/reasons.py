"""Why something failed or was left out: English text that also has a code and parameters."""

from collections.abc import Mapping
from typing import Any, Self

# A few parameters mean the same everywhere, so that they can be shown by name. `key` and `missing`
# are features, `value`, `found` and `options` are values of `key`, and `place` is a place.
TEXTS = {
    "always_sent": "it cannot be read, so it is always sent",
    "answers_like": "{address} answers like a {names}, not a {model}",
    "answers_like_another": "{address} answers like another model, not a {model}",
    "asleep": "it answers nothing in standby; turn it on first",
    "bad_broadcast_address": "a broadcast address is an IPv4 address, such as 192.0.2.255",
    "bad_character": ("{typed} is not allowed; use letters A to Z, digits, space and , - . / _"),
    "bad_community": "a community is four letters or digits",
    "bad_group": "group {typed} is neither 1 to {highest} nor all",
    "bad_host": "{typed} is not a host name or an IP address",
    "bad_key": "a pre-shared key has up to 200 letters, digits and signs of ASCII",
    "key_refused": (
        "the display refuses the pre-shared key; see Settings → Network → Local network setup → "
        "IP control on the display, where Authentication must include Pre-Shared Key"
    ),
    "needs_key": "{key} needs the display's pre-shared key",
    "no_key_taken": "only a BRAVIA takes a pre-shared key or a broadcast address",
    "not_woken": (
        "{address} has stayed silent after a magic packet; turn Remote start on in the display's "
        "network settings, and check its mains and its cable"
    ),
    "no_mac_address": (
        "{address} is silent, and has never given the MAC address that would wake it; turn it on "
        "with its remote, and turn Remote start on in its network settings"
    ),
    "web_error": "the display's web interface has answered with error {number}",
    "web_gave_way": "{key} may not have been set, as another command could not wait for the answer",
    "web_silent": (
        "the display's web interface gives no usable answer on TCP port {port}; check the "
        "firewall, and that Control remotely is on"
    ),
    "bad_name_length": "a name has 1 to {most} characters, not {count}",
    "bad_port": "port {port} is not between 1 and 65535",
    "bad_unit_id": "unit ID {number} is not between 0 and {highest}",
    "busy_with": "busy with {what}",
    "cancels_all": "the display has cancelled every request",
    "cannot_identify": "the {model} has no harmless way to show itself",
    "cannot_listen": "cannot listen on UDP port {port}: {problem}",
    "cannot_open": "cannot open {address}: {why}",
    "cannot_step": "{key} is not known, so it cannot be stepped; set it first",
    "check_bridge_port": "check the bridge's TCP port, and that its mode is TCP server",
    "check_line": ("check that the bridge's baud rate and parity are {line}, with no flow control"),
    "check_line_settings": "check that the bridge's baud rate and parity are the monitor's",
    "closed": "the monitor was closed",
    "compressed": "it is a compressed file; unpack it first",
    "connection_lost": "the connection to {address} was lost",
    "cut_short": "it is cut short",
    "degauss_too_soon": "degausses must be five minutes apart; try again in {seconds} s",
    "did_not_stay": "the monitor did not stay on {place}",
    "did_you_mean": "; did you mean {name}?",
    "display_is": "the display is {doing}",
    "display_refused": "the display refused {key}: {why}",
    "doing_busy": "busy",
    "doing_ready": "refusing",
    "doing_silent": "silent",
    "doing_standby": "in standby",
    "doing_starting": "starting up",
    "doing_stopping": "shutting down",
    "empty": "it is empty",
    "empty_address": "the address is empty or holds a control character",
    "gave_up": "it did not {purpose} within {seconds} s, as it was still {doing}",
    "has_own_entry": "that monitor has another serial number, and its own entry",
    "has_value": "{key} is {value}",
    "identity": "identity and network settings are left alone",
    "ignored": "the monitor ignored {key}; it may not suit the signal",
    "in_standby": "{key} does not work in standby; turn the monitor on first",
    "input_enabled": "is that input enabled?",
    "keeps_moving": "its input or mode keeps changing; try again when it is left alone",
    "kept_otherwise": "this monitor keeps it in another way",
    "knob_is_off": "the knob acts only while manual_{level} is on",
    "lacks_its_end": "it is cut short: a whole backup ends with `readings` and `unread`",
    "lamp_not_reported": "{key} can only be toggled, and its lamp has not been reported",
    "knocked_out": "the monitor drops out each time that it is set",
    "last_input": "{key} stays on, as the monitor keeps one input enabled",
    "later_release": "this release does not know it",
    "line_conflict": (
        "{address} runs at {present} for another monitor, and this one needs {needed}"
    ),
    "memory_unread": "the monitor would not report memory {number}",
    "mismatch": "{key} was set to {value}, but reads back as {found}",
    "momentary": "it is a matter of the moment, not a setting",
    "monitor_is": "the monitor is {doing}",
    "needs_bridge_port": (
        "a bridge needs its TCP port too, as in 192.0.2.7:4001, and a monitor's own network "
        "address belongs under Network, in the first step"
    ),
    "needs_firmware": "{key} needs firmware {version} or later",
    "needs_signal": "{key} failed; it needs a suitable signal (NAK {nak})",
    "no_answer": "no answer from {address}",
    "no_answer_in": "no answer from {address} in {seconds} s",
    "no_backup": 'this is no backup: it lacks "format": "{format}"',
    "no_bridge_port": "a bridge needs its TCP port too, as in {scheme}://192.0.2.7:4001",
    "no_broadcast_address": "a group needs an IPv4 broadcast address",
    "no_feature": "the {model} has no {typed}{hint}",
    "no_groups": "the {model} does not obey group broadcasts",
    "no_json": "it is not JSON: {problem} at line {line}",
    "no_json_or_yaml": "it is neither JSON nor YAML: {problem}{where}",
    "no_lamp": ("{key} can only be toggled, and no lamp says how it stands; press {keys}"),
    "no_model": "there is no model {typed}{hint}",
    "no_monitor_id": "the {model} has no monitor ID",
    "no_multiple": "{number} is no multiple of {step}",
    "no_network_control": "the {model} has no Ethernet control",
    "no_response": "no response in {seconds} s",
    "no_serial_control": "the {model} has no serial control",
    "no_such_function": "it has no such function",
    "no_such_place": "it belongs to {key} {value}, which this monitor has not got",
    "no_such_setting": "this monitor has no such setting",
    "no_text": "it is not text",
    "no_usable_answer": "no usable answer from {address}; {hint}",
    "no_way_back": "the present {key} is not known, so it could not be put back",
    "not_a_number": "{typed} is not a whole number",
    "not_accepted": "the monitor did not accept {key}; it may be in standby",
    "not_an_option": "{typed} is not one of {allowed}{hint}",
    "not_in_this_mode": "it is not possible with the present input, signal or mode",
    "not_now": "the monitor refused {key} (NAK {nak}): not possible just now",
    "not_parsed": "it did not understand the command",
    "not_on_or_off": "{typed} is neither on nor off",
    "not_on_this_connection": "the {model} has no {typed} over this connection",
    "not_reached": "{place} was not reached",
    "not_reached_because": "{place} was not reached: {why}",
    "not_read_back": "it cannot be read back",
    "not_rfc_2217": "if the bridge's mode is raw TCP and not RFC 2217, use socket://",
    "not_there": "the monitor is not on {place}",
    "nothing_answered": "nothing answered at {address}",
    "nothing_to_compare": "this monitor can report none of the backup's settings",
    "nothing_written": "nothing was written, because of {why}",
    "odd_answer": "{address} answered in a form that we did not expect",
    "of_feature": "{key}: {why}",
    "one_partner_unknown": (
        "{key} is set together with {missing}, which is unknown; apply them together"
    ),
    "only_in_standby": "{key} works only in standby, and the display is on",
    "only_noise": "only noise came back, so {hint}",
    "only_reported": "this monitor can only report it",
    "only_toggled": "{key} can only be toggled, and its status cannot be read",
    "other": "{text}",
    "other_controller": "the display at {address} stays busy with another controller",
    "other_device": "the device at {address} gives {found_code}, and is no {model}",
    "other_meaning": "it means something else on this monitor",
    "other_owner": "it belongs to {options}, and the backup's {key} is {value}",
    "other_protocol": "the {model} speaks another protocol on the network",
    "other_serial_number": "the monitor at {address} has another serial number",
    "out_of_range": "{typed} is out of range ({low} to {high})",
    "over_limit": "the value is over its limit",
    "overridden": 'the override "{name}" is in force',
    "partners_unknown": (
        "{key} is set together with {missing}, which are unknown; apply them together"
    ),
    "place_not_said": "the backup does not say which {key} it belongs to",
    "port_in_use": "{address} is in use by another program",
    "port_taken": ("{address} belongs to another monitor; only monitors with IDs chain"),
    "purpose_report": "report {key}",
    "purpose_take": "take {key}",
    "purpose_turn_off": "turn off",
    "purpose_turn_on": "turn on",
    "queue_full": "{count} commands are already waiting for this monitor",
    "read_only": "{key} can only be read",
    "reads_back": "it reads back as {value}",
    "refuses_all": ("the monitor has refused every request (NAK 01), as it does to adjust"),
    "remote_is_off": "the monitor reports no settings; turn its remote control on first",
    "remote_refused": "the monitor refused remote control",
    "request_refused": "the monitor refused the request: {problem}",
    "standby_hides": "standby hides most settings; turn the display on first",
    "superseded": "a later command for {key} has taken its place",
    "takes_no_value": "{key} is pressed, and takes no value",
    "telnet": ("the bridge speaks telnet: set its mode to raw TCP, or use {scheme}"),
    "the_command": "the command",
    "too_large": "it is over 1 MB, which no backup is",
    "under_limit": "the value is under its limit",
    "unknown": "unknown",
    "unknown_code": "a code that we do not know",
    "unknown_display": "the device at {address} is none of the displays that we know",
    "value_now": "it is {value} now",
    "wall_size": "a {layout} wall has {needed} displays, not {count}",
    "whole_chain": "through ID 00, every monitor on the chain would get this ID",
    "with_adjustment": "an automatic adjustment",
    "with_backup": "a backup",
    "with_check": "a check",
    "with_commands": "earlier commands",
    "with_comparison": "a comparison",
    "with_controller": "another controller",
    "with_hint": "{why}; {hint}",
    "with_identify": "showing itself",
    "with_nv_ram": "its NV RAM",
    "with_restore": "a restore",
    "wrong_length": "the data has the wrong length",
}


def _written(name: str, param: Any) -> str:
    if isinstance(param, str) or not isinstance(param, tuple | list):
        return str(param)
    if name == "place":
        return ", ".join(f"{key} {option}" for key, option in param)
    return (" or " if name == "options" else " and ").join(param)


class Reason(str):
    """It is its English text wherever a string will do. Another reason can be a parameter."""

    code: str
    params: Mapping[str, Any]

    def __new__(cls, code: str, /, **params: Any) -> Self:
        """Fill in a code's text."""
        text = TEXTS[code].format_map({name: _written(name, each) for name, each in params.items()})
        reason = super().__new__(cls, text)
        reason.code, reason.params = code, params
        return reason

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        """Let it be copied."""
        return (self.code,), dict(self.params)

    @staticmethod
    def of(source: BaseException | str) -> "Reason":
        """Return an error's reason. A text that has no code of its own gets `other`."""
        text = source.args[0] if isinstance(source, BaseException) and source.args else source
        return text if isinstance(text, Reason) else Reason("other", text=str(source))

    def with_hint(self, hint: str) -> "Reason":
        """Return it with some advice behind it, if there is any."""
        return Reason("with_hint", why=self, hint=hint) if hint else self

    def to_dict(self) -> dict[str, Any]:
        """Return it ready for JSON."""
        params = {
            name: each.to_dict()
            if isinstance(each, Reason)
            else each
            if isinstance(each, bool | int | tuple | list)
            else str(each)
            for name, each in self.params.items()
        }
        return {"code": self.code, "params": params}
