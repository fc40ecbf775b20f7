"""A general MILP solver on a model file: the benchmark's rivals on the compact export.

usage: mip.py highs|scip MODEL SECONDS THREADS. Only the solver's own run is timed, not the reading.
"""

import json
import sys
import time

import highspy
import pyscipopt

# The gap at which tugplan calls a plan optimal.
GAP = 1e-6

Outcome = dict[str, str | float | None]


def outcome(is_proven: bool, value: float | None, bound: float, began: float) -> Outcome:
    status = "optimal" if is_proven else "unknown" if value is None else "feasible"
    return {"status": status, "value": value, "bound": bound, "seconds": time.monotonic() - began}


def on_highs(path: str, seconds: float, threads: int) -> Outcome:
    solver = highspy.Highs()  # type: ignore[no-untyped-call]
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("time_limit", seconds)
    solver.setOptionValue("threads", threads)
    solver.setOptionValue("mip_rel_gap", GAP)
    solver.readModel(path)
    began = time.monotonic()
    solver.run()
    info = solver.getInfo()
    has_plan = info.primal_solution_status == highspy.kSolutionStatusFeasible
    is_proven = solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return outcome(is_proven, info.objective_function_value if has_plan else None, info.mip_dual_bound, began)


def on_scip(path: str, seconds: float) -> Outcome:
    """SCIP's branch and cut runs on one thread."""
    solver = pyscipopt.Model()
    solver.hideOutput()
    solver.readProblem(path)
    solver.setParam("limits/time", seconds)
    solver.setParam("limits/gap", GAP)
    began = time.monotonic()
    solver.optimize()
    value = solver.getObjVal() if solver.getNSols() else None
    return outcome(solver.getStatus() in ("optimal", "gaplimit"), value, solver.getDualbound(), began)


def main(solver: str, path: str, seconds: str, threads: str) -> None:
    found = on_highs(path, float(seconds), int(threads)) if solver == "highs" else on_scip(path, float(seconds))
    print(json.dumps(found))


if __name__ == "__main__":
    main(*sys.argv[1:])
