"""Starting a measurement (`plan_dialog`) and following it (`page`)."""
