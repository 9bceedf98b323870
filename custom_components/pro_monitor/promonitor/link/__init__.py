"""The one link that carries every protocol."""
