"""The words of each language, and what they mean."""
