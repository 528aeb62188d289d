"""Finds the driver class that a bench file names, and checks a bench's instruments against a rig's roles.

A driver is a module in `drivers`, or an entry point of another package. In this module, `kind` is a role's
class, such as `roles.Bath`, and `role` is the instrument's name in the bench file.
"""

import pkgutil
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from importlib import import_module
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any

from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import did_you_mean, validate
from virtuallab.instruments.base import Instrument
from virtuallab.instruments.link import Connections
from virtuallab.instruments.measurand import only_measurand
from virtuallab.instruments.spec import InstrumentSpec

ENTRY_POINTS = "virtuallab.drivers"
BUILT_IN_DRIVERS = sorted(
    module.name for module in pkgutil.iter_modules([str(Path(__file__).with_name("drivers"))])
)


def driver_names() -> list[str]:
    """Return the sorted names of all drivers, including those of other installed packages."""
    return sorted({*BUILT_IN_DRIVERS, *entry_points(group=ENTRY_POINTS).names})


def driver_class(name: str, kind: type = Instrument) -> type[Instrument] | None:
    """Return the class with which the named driver plays the role `kind`, or None if it cannot play it.

    Raises `InputError` if there is no such driver, or if it cannot be loaded.
    """
    offered = (
        import_module(f"{__package__}.drivers.{name}").DRIVERS
        if name in BUILT_IN_DRIVERS
        else _entry_point_classes(name)
    )
    listed = next((each for each in offered if issubclass(each, kind)), None)
    return listed or (_sensor_driver(name, kind) if name in BUILT_IN_DRIVERS else None)


def drivers_for(kind: type) -> list[str]:
    """Return the names of the drivers that can play the role `kind`."""
    able = []
    for name in driver_names():
        # A driver that cannot be loaded is reported only when a bench names it.
        with suppress(InputError):
            able += [name] * bool(driver_class(name, kind))
    return able


def require_driver(name: str, kind: type, role: str) -> type[Instrument]:
    """Return the class that `driver_class` finds, or raise `InputError` that lists the suitable drivers."""
    if (driver := driver_class(name, kind)) is None:
        raise InputError(f"{name} cannot be the {role}. Use {' or '.join(drivers_for(kind))}.")
    return driver


def options_of(spec: InstrumentSpec, kind: type) -> Any:
    """Return the instrument's settings as its driver's `Options`, with the defaults filled in."""
    return require_driver(spec.driver, kind, kind.__name__).Options(**spec.settings)


def check_roles(
    specs: Mapping[str, InstrumentSpec], roles: Mapping[str, type[Instrument]], source: str
) -> None:
    """Raise `InputError` unless the bench's instruments fit the rig's roles.

    Each role needs exactly one instrument, with a suitable driver and valid settings. Instruments at the same
    address must be able to share it. `source` names the bench file in the messages.
    """
    for role in roles.keys() - specs.keys():
        raise InputError(f"{source}: [instruments.{role}] is missing.")
    ports: dict[str, dict[str, type[Instrument]]] = {}
    for role, spec in specs.items():
        where = f"{source}, [instruments.{role}]"
        if role not in roles:
            raise InputError(f"{where}: this rig has no such role. It has {', '.join(roles)}.")
        try:
            driver = require_driver(spec.driver, roles[role], role)
        except InputError as error:
            raise InputError(f"{where}: {error}") from None
        validate(driver.Options, spec.settings, f"{where} settings")
        if spec.resource and driver.WIRED and not spec.simulated:
            ports.setdefault(spec.address, {})[role] = driver
    for drivers in ports.values():
        _check_sharing(drivers, specs, source)


def make_instrument(role: str, kind: type, spec: InstrumentSpec, connections: Connections) -> Instrument:
    """Create the driver object for one role. It is not yet connected."""
    return require_driver(spec.driver, kind, role)(role, spec, connections)


@cache
def _sensor_driver(name: str, kind: type) -> type[Instrument] | None:
    """Make a driver class for a role that is only read, if the module has a function `sensor_driver`."""
    make = getattr(import_module(f"{__package__}.drivers.{name}"), "sensor_driver", None)
    measurand = only_measurand(kind)
    return make(kind, measurand) if make and measurand else None


def _check_sharing(
    drivers: Mapping[str, type[Instrument]], specs: Mapping[str, InstrumentSpec], source: str
) -> None:
    """Raise `InputError` unless these roles, which have the same address, can share one port."""
    both = (
        f"{source}: the {' and the '.join(drivers)} are at one address, {specs[next(iter(drivers))].resource}"
    )
    if sum(not driver.SHARES_PORT for driver in drivers.values()) > 1:
        raise InputError(f"{both}. Only generic, modbus, keller and pt100 can share a port.")
    wires = [(driver.wire(specs[role]), specs[role].line) for role, driver in drivers.items()]
    if len({wire.read_end[-1:] for wire, _ in wires}) > 1:
        raise InputError(f"{both}, but their replies end differently. Give them the same read_end.")
    if len({line for _, line in wires}) > 1:
        raise InputError(f"{both}, but their line settings differ. Give them the same line.")


def _entry_point_classes(name: str) -> tuple[type[Instrument], ...]:
    """Load the driver classes of another package.

    Its entry point names a class, or a module that lists its classes in `DRIVERS`.
    """
    for entry in entry_points(group=ENTRY_POINTS, name=name):
        try:
            found = entry.load()
            offered = (found,) if isinstance(found, type) else tuple(found.DRIVERS)
            if not all(issubclass(each, Instrument) for each in offered):
                raise TypeError("it subclasses none of virtuallab.instruments.roles")
        except Exception as error:
            raise InputError(
                f"the driver {name!r}, from {entry.value}, cannot be loaded ({type(error).__name__}: "
                f"{error})."
            ) from None
        return offered
    raise InputError(f"unknown driver {name!r}.{did_you_mean(name, driver_names())}")
