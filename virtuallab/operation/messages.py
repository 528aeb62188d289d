"""The user's settings for messages about live runs, and the sending of those messages through Apprise.

The addresses can hold passwords, so no text or error here repeats one.
"""

import threading
import time
from collections.abc import Callable
from pathlib import Path
from queue import SimpleQueue
from typing import Any

import tomlkit
from pydantic import Field, ValidationError

from virtuallab.base.errors import InputError
from virtuallab.base.files import make_folder, write_whole
from virtuallab.base.home import home
from virtuallab.base.settings_files import Settings, parse_toml, read_text
from virtuallab.base.text import translatable

PAUSES_S = (2.0, 10.0, 60.0, 300.0)
"""The pause before each further try at a delivery."""


class NotifySettings(Settings):
    """The contents of ``notify.toml``: where the messages, the heartbeat and the status page go."""

    urls: list[str] = Field(default_factory=list, repr=False)
    """The addresses for messages, as Apprise writes them."""
    heartbeat: str = Field(default="", pattern=r"^(https?://\S+)?$", repr=False)
    """A web address that is requested every `heartbeat_s` seconds while the run is alive."""
    heartbeat_s: float = Field(default=60.0, ge=1)
    prompt_after_s: float = Field(default=60.0, ge=0)
    """How long a prompt waits before a message is sent. Whoever answers sooner is at the rig."""
    status_folder: str = ""


def notify_path() -> Path:
    """Return the path of the settings file, in the home folder."""
    return home() / "notify.toml"


def load_notify() -> NotifySettings:
    """Return the stored settings, or the defaults, which send nothing, if there is no file."""
    path = notify_path()
    return (
        checked_notify(parse_toml(read_text(path), str(path)), str(path))
        if path.exists()
        else NotifySettings()
    )


def checked_notify(given: dict[str, Any], source: str) -> NotifySettings:
    """Validate settings and return them. Raises InputError, whose text begins with `source`."""
    try:
        settings = NotifySettings.model_validate(given)
    except ValidationError as error:
        keys = ", ".join(NotifySettings.model_fields)
        faults = (
            f"{source}: {each['loc'][0]}: {each['msg'].lower()}."
            if each["loc"][0] in NotifySettings.model_fields
            else f"{source}: there is an unknown key. Known keys: {keys}."
            for each in error.errors()
        )
        raise InputError("\n".join(faults)) from None
    for number, url in enumerate(settings.urls, 1):
        if _service(url) is None:
            raise InputError(
                f"{source}: Apprise cannot use address {number} of urls. See its list of services."
            )
    return settings


def save_notify(settings: NotifySettings) -> None:
    """Store the settings in a file that only this user can read. Its comments are kept."""
    path = notify_path()
    document: Any = tomlkit.parse(read_text(path)) if path.exists() else tomlkit.document()
    document.update(settings.model_dump())
    make_folder(path.parent)
    write_whole(path, tomlkit.dumps(document).encode(), overwrite=True, private=True)


def deliver(url: str, title: str, body: str) -> bool:
    """Try once to send a message to one address, and return whether that succeeded."""
    from apprise import Apprise, NotifyFormat

    try:
        return bool(Apprise(_service(url)).notify(body, title, body_format=NotifyFormat.TEXT))
    except Exception:
        return False  # The error's text may quote the address.


def address_label(number: int, url: str) -> str:
    """Return a name for an address that gives no password away: its number and its scheme."""
    return f"{number} ({url.partition(':')[0]:.20})"


def send_test(settings: NotifySettings) -> dict[str, bool]:
    """Send a test message to every address, and return whether each took it, by its label."""
    return {
        address_label(number, url): deliver(
            url, "Virtual Lab: a test", "Messages of live runs will come here."
        )
        for number, url in enumerate(settings.urls, 1)
    }


class MessageSender:
    """Sends to one address from a thread of its own, so that neither the engine nor another address waits.

    A failed delivery is tried again after each of `PAUSES_S`. `complain` is called at its first failure.
    """

    def __init__(self, number: int, url: str, complain: Callable[[str], None]) -> None:
        self._name, self._url, self._complain = address_label(number, url), url, complain
        self._outbox: SimpleQueue[tuple[str, str] | None] = SimpleQueue()
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._serve, name="courier", daemon=True)
        self._thread.start()

    def send(self, title: str, body: str) -> None:
        """Queue a message, and return at once."""
        self._outbox.put((title, body))

    def close(self) -> None:
        """End the thread, after one more try at each message that is left."""
        self._closing.set()
        self._outbox.put(None)

    def wait(self, until: float) -> None:
        """Wait for the thread to end, but not beyond the `time.monotonic` value `until`."""
        self._thread.join(max(until - time.monotonic(), 0.0))

    def _serve(self) -> None:
        while message := self._outbox.get():
            for pause_s in (*PAUSES_S, 0.0):
                last = self._closing.is_set()
                if deliver(self._url, *message) or last:
                    break
                if pause_s == PAUSES_S[0]:
                    self._complain(
                        translatable("A message to address {name} could not be delivered.", name=self._name)
                    )
                self._closing.wait(pause_s)


def _service(url: str) -> Any:
    from apprise import Apprise

    return Apprise.instantiate(url)
