"""Twenty seeds on two cores against one."""

import time

import virtuallab

PLAN = {"rig": "densimeter", "sample": "MDEA30", "temperatures_K": [313.15], "pressures_MPa": [1, 50]}


def seconds(cores):
    started = time.perf_counter()
    virtuallab.rehearse(PLAN, seeds=20, cores=cores)
    return time.perf_counter() - started


def measure():
    return {"20 seeds, two cores over one": seconds(2) / seconds(1)}
