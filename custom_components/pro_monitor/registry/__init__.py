"""What Home Assistant keeps of a monitor: its entry, device, entities, issues and storage."""
