"""What shapes a command on its way: input names, scenes, groups, and waking a monitor."""
