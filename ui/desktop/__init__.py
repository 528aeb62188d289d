"""The desktop window, written with PyQt6.

Start at `app`, which opens it, and `window`, which holds one page at a time. Each page has its own folder and
imports no other page. The pages share `control_room`, `charts`, `schematics` and `common`.
"""
