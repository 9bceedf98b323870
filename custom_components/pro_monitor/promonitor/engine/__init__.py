"""What runs one monitor: its queue, waits, power, state and polls, and the drivers' base."""
