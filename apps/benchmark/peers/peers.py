"""Times a peer on the problem that the JSON in the first argument describes, and prints the result as JSON.

Reading the weights and putting them in the peer's form is not timed.
"""

import json
import sys
import time
import warnings

import numpy as np


def timed(call):
    start = time.perf_counter()
    result = call()
    return time.perf_counter() - start, result


def pot(weights, problem):
    """POT's plain Sinkhorn, at the loosest threshold that meets the tolerance. The stabilised one is slower here."""
    import ot

    temperature, tolerance = problem["temperature"], problem["tolerance"]
    rows, columns = weights.shape
    # A column and its dummy act as one column. Each row's least cost is 0, so that no row underflows.
    merged = temperature * np.logaddexp(weights / temperature, 0)
    cost = merged.max(axis=1, keepdims=True) - merged
    mass, share = np.full(rows, 1 / rows), np.full(columns, 1 / columns)
    # POT stops on the Euclidean norm of the error, which is a few times the largest error.
    for slack in (6, 4, 1):
        options = {"stopThr": slack * tolerance / columns, "numItermax": 5000}
        seconds, plan = timed(lambda: ot.sinkhorn(mass, share, cost, temperature, **options))
        demand = (plan / plan.sum(axis=1, keepdims=True)).mean(axis=0)
        residual = float(np.abs(demand * columns - 1).max())
        if residual <= tolerance:
            return {"seconds": seconds, "residual": residual, "choice": f"POT {ot.__version__} sinkhorn"}
    sys.exit("POT's Sinkhorn did not reach the tolerance.")


def scipy(weights, problem):
    """SciPy's assignment, with each column repeated. A weight of 0 stands for staying unmatched."""
    from scipy import __version__, optimize

    seats = np.repeat(np.maximum(weights, 0), problem["capacity"], axis=1)
    seconds, pairs = timed(lambda: optimize.linear_sum_assignment(seats, maximize=True))
    choice = f"SciPy {__version__} linear_sum_assignment"
    return {"seconds": seconds, "value": float(seats[pairs].sum()), "choice": choice}


def main():
    warnings.simplefilter("ignore")
    problem = json.loads(sys.argv[1])
    weights = np.fromfile(problem["weights"]).reshape(-1, problem["columns"])
    print(json.dumps({"pot": pot, "scipy": scipy}[problem["peer"]](weights, problem)))


main()
