"""VMC: commands as words, in SDCP version 3."""
