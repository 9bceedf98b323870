"""From a sentence to what it asks of which monitors."""
