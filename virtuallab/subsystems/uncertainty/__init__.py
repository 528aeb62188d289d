"""The budget lines that the rigs share: the closing check, purity, and the sample's state and composition.

Start with `sample_terms.finish_budget`, in which the budget of every density, viscosity and heat capacity
ends.
"""
