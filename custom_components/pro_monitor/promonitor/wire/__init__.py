"""The vocabulary of the model tables: where a value sits in a frame."""
