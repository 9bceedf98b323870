"""What several families share of a protocol. Nothing here knows a model."""
