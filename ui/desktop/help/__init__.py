"""The help window, which F1 opens."""
