"""The thermostat: setting the bath, waiting for a temperature and checking the thermometer.

Start with `thermostat`. Every setpoint goes through `heating`, which limits it while the cell is shut in.
`bath_checks` holds the cross-checks. An oven or a Peltier block also has the role "bath".
"""
