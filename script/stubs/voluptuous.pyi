# Home Assistant answers `import voluptuous` with its successor. This tells mypy so.
from probatio import *  # noqa: F403
