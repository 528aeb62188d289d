"""The `list` command, which shows what comes with the program."""

from ui.cli import options


def list_all(as_json: options.Json = False) -> None:
    """List the rigs, and the shipped plans, exercises and samples."""
    from virtuallab.base.settings_files import parse_toml, read_text, shipped
    from virtuallab.methods.register import RIGS, method_of
    from virtuallab.samples.catalogue import sample_names
    from virtuallab.samples.descriptions import describe

    def titles(folder: str) -> dict[str, str]:
        return {name: parse_toml(read_text(path), name)["title"] for name, path in shipped(folder).items()}

    sections = {
        "rigs": {rig: str(method_of(rig).summary) for rig in RIGS},
        "plans": titles("plans"),
        "exercises": titles("exercises"),
    }
    special = [name for rig in RIGS if (offer := method_of(rig).samples) for name in offer()]
    samples = list(dict.fromkeys([*sample_names(), *special]))
    lines = []
    for heading, entries in sections.items():
        width = max(map(len, entries), default=0)
        lines += [heading.capitalize(), *(f"  {name:{width}}  {text}" for name, text in entries.items()), ""]
    width = max(map(len, samples))
    lines += ["Samples", *(f"  {name:{width}}  {describe(name)}" for name in samples)]
    lines.append(
        "  Also any pure fluid that CoolProp knows, and any of these amines up to 40 %, such as MDEA35"
    )
    facts = {heading: list(entries) for heading, entries in sections.items()}
    options.report(as_json, {**facts, "samples": samples}, "\n".join(lines))
