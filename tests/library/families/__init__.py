"""Each command's bytes, worked out from the manuals and not from the model tables."""

from promonitor import MODELS


def rows(text):
    """Read lines of `key=value | bytes`, or `key | bytes` for what is pressed."""
    return [tuple(part.strip() for part in line.split("|")) for line in text.strip().splitlines()]


async def perform(monitor, command):
    key, has_value, value = command.partition("=")
    await (monitor.set(key, value) if has_value else monitor.press(key))
    return key


def unlisted(model, network, commands):
    """Return the features and options of a model that no row covers."""
    table = MODELS[model].network if network else MODELS[model].serial
    listed = {command for command, _ in commands}
    keys = {command.partition("=")[0] for command in listed}
    missing = set()
    for key, feature in table.features.items():
        values = ("on", "off") if feature.kind == "toggle" else feature.options
        if feature.writable:
            missing |= {f"{key}={value}" for value in values} - listed if values else {key} - keys
    return missing


def choices(key, template, **codes):
    return [(f"{key}={option}", template.format(code)) for option, code in codes.items()]


def listed(key, template, text):
    """The same, from `option:code` pairs."""
    return choices(key, template, **dict(pair.split(":") for pair in text.split()))
