"""The twin: a simulated rig whose instruments exchange the same bytes over VISA as real ones.

Start with `simulation`, which puts a twin together. A module in `rigs` builds one rig's apparatus from the
`physics` package, and names a tap (see `taps`) for each role. `wiring` connects the simulated instruments of
`devices` to those taps. Drivers reach them through `visa` in the same process, or through `server` from
another.
"""
