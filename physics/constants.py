"""Constants and unit factors: multiply by one to get SI."""

MPA = 1e6
CM3 = 1e-6
GAS_CONSTANT = 8.314462618
STANDARD_GRAVITY = 9.80665
ZERO_CELSIUS_K = 273.15
ROOM_K = 295.15
ATMOSPHERE_PA = 101325.0
