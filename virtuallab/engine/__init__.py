"""Runs procedures on a bench, simulated or live, and keeps the rig safe meanwhile.

Start with `lab`, which is what a procedure sees. `runner` takes a run through its states, and `supervisor`
polls the instruments and checks the guards during every wait. `method` is what a rig tells the engine.
"""
