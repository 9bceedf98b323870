"""What was on, what was down, and whether it was as planned."""
