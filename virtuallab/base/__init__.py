"""The basic services that every layer uses: errors, translatable text, clocks, files and locks.

Start with `errors` and `settings_files`. This package imports no other part of `virtuallab`.
"""
