"""Sony's STX protocol with senses and acknowledgements."""
