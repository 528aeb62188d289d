"""Sample preparation: weighing out a mixture, and the composition and density that follow from weighings.

Start with `preparation`, which holds the procedure. `balance` reads and checks the balance, `composition`
turns weighings into fractions, and `sample_density` finds the density of a sample.
"""
