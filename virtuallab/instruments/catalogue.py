"""Finds the driver that a bench file names. Each module in `drivers` is one, and is named as in the file."""

import pkgutil
from collections.abc import Mapping
from importlib import import_module

from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import did_you_mean, validate
from virtuallab.instruments import drivers
from virtuallab.instruments.base import Instrument
from virtuallab.instruments.link import Connections
from virtuallab.instruments.spec import InstrumentSpec


def driver_names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(drivers.__path__))


def driver_class(name: str, kind: type[Instrument] = Instrument) -> type[Instrument] | None:
    """The class in which a driver can play the role `kind`, if it can."""
    offered: tuple[type[Instrument], ...] = import_module(f"{drivers.__name__}.{name}").DRIVERS
    return next((each for each in offered if issubclass(each, kind)), None)


def check_roles(
    specs: Mapping[str, InstrumentSpec], roles: Mapping[str, type[Instrument]], source: str
) -> None:
    for role in roles.keys() - specs.keys():
        raise InputError(f"{source}: [instruments.{role}] is missing.")
    for role, spec in specs.items():
        where = f"{source}, [instruments.{role}]"
        if role not in roles:
            raise InputError(f"{where}: this rig has no such role. It has {', '.join(roles)}.")
        if spec.driver not in driver_names():
            raise InputError(
                f"{where}: unknown driver {spec.driver!r}.{did_you_mean(spec.driver, driver_names())}"
            )
        driver = driver_class(spec.driver, roles[role])
        if driver is None:
            able = [name for name in driver_names() if driver_class(name, roles[role])]
            raise InputError(f"{where}: {spec.driver} cannot be the {role}. Use {' or '.join(able)}.")
        validate(driver.Options, spec.settings, f"{where} settings")


def make_instrument(
    role: str, kind: type[Instrument], spec: InstrumentSpec, connections: Connections
) -> Instrument:
    driver = driver_class(spec.driver, kind)
    if driver is None:
        raise InputError(f"{spec.driver} cannot be the {role}.")
    return driver(role, spec, connections)
