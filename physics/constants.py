"""Physical constants and unit factors. Multiply a value by its unit's factor to convert it to SI."""

MPA = 1e6
"""One megapascal, in Pa."""
PSI = 6894.75729
"""One pound-force per square inch, in Pa."""
CM3 = 1e-6
"""One cubic centimetre, in m³."""
GAS_CONSTANT = 8.314462618
"""The molar gas constant R, in J/(mol·K)."""
STANDARD_GRAVITY = 9.80665
"""The standard acceleration of gravity, in m/s²."""
ZERO_CELSIUS_K = 273.15
ROOM_K = 295.15
"""The assumed temperature of the laboratory."""
ATMOSPHERE_PA = 101325.0
