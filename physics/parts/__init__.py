"""Components that several simulated rigs are built from."""
