"""From a request to commands, and to the spoken answer."""
