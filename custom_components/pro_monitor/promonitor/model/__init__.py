"""What a monitor can do, as data: features, tables, places, values and labels."""
