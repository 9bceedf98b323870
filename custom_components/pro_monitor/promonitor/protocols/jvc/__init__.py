"""JVC's lines of text."""
