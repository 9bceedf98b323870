"""Which monitors a target reaches, and what a user may do with them."""
