"""The properties of the samples and the reference fluids.

Start with `base.Fluid`, the interface that all fluids share. `pure` takes its properties from CoolProp,
`tabulated` and `amines` from measured tables, and `mixing` and `partly_known` estimate them. `gases` serves
the single-sinker densimeter, `pvt_mixtures` the PvT cell, and `solutes` the solubility cell.
"""
