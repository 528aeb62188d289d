"""Running and resuming. Here the measuring side meets the simulator."""
