"""The one version number. A test holds the integration's manifest to it."""

VERSION = "0.1.0"
