"""Frame formats: bytes in, frames out, and no I/O."""
