"""Long work on backups, and what the backups page needs."""
