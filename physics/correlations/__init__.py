"""Empirical equations that represent measured properties, and the code that fits them.

Start with `base.Correlation`; `tait` is a typical example of one. A correlation uses the units of its
published form: K, MPa, and the unit in the name of its quantity. `damping`, `dead_weight` and `platinum` are
equations of instruments, and are not `Correlation` objects.
"""
