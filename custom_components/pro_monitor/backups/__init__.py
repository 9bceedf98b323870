"""Long work on one monitor's backups."""
