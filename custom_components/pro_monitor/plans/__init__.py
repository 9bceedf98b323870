"""Plans: how a monitor should be, kept until the monitor is so. Schedules make them."""
