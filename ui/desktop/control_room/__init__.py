"""The panels and views of a rig at work, for the pages that show one."""
