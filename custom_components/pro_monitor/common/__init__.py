"""The names and errors that every other part uses."""
