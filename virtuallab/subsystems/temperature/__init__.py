"""The thermostat: setting the bath, waiting for a temperature and checking the thermometer."""
