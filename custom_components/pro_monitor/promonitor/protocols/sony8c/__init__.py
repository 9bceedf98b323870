"""Sony's packets that begin with 8C or 83."""
