"""Many monitors at once: adding them, listing them, and replacing one."""
