"""Makes exports, figures, reports and certificates from stored results, and revises stored runs.

Start with `exporting`. It gathers the data in a `document.Document`, and passes that to the module that
writes the chosen format. `reducing`, `revising`, `certifying`, `control_chart` and `status` each stand behind
one or two functions of the Python interface.
"""
