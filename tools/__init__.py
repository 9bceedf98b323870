"""What the scripts in script/ run."""
