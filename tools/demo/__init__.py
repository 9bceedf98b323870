"""The demo: a building of emulated monitors in a real Home Assistant."""
