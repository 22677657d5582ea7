"""pandas and SciPy on the work that Workloads.java times, with the same answers."""

import ctypes
import json
import sys
import timeit
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.interpolate import make_smoothing_spline
from scipy.optimize import least_squares

FOLDER = Path(sys.argv[1])
INPUT = json.loads((FOLDER / "input.json").read_text())
QUARTER = pd.Series(INPUT["quarter"], index=pd.date_range("2025-03-03", periods=len(INPUT["quarter"]), freq="5min"))
FORTNIGHT = np.array(INPUT["fortnight"], dtype=float)
PRIOR = np.log([0.0164, 0.0231, 0.041])
PRIOR_SD = 0.5
NOISE = 0.2 * 3**0.5

SOLVE = ctypes.CDLL(str(FOLDER / "model.so")).solve
SOLVE.argtypes = [ctypes.c_void_p, ctypes.c_double, ctypes.c_double, ctypes.c_void_p, ctypes.c_int, ctypes.c_void_p]


def baseline() -> float:
    return QUARTER.rolling("24h").quantile(0.4).iloc[-1]


def profile(minutes: np.ndarray = 5.0 * np.arange(len(FORTNIGHT)), glucose: np.ndarray = FORTNIGHT) -> float:
    spline = make_smoothing_spline(minutes, glucose, lam=10**4 / 5)
    probabilities = (np.arange(100) + 0.5) / 100
    quantiles = [np.quantile(spline(minutes, order), probabilities, method="inverted_cdf") for order in range(3)]
    return quantiles[1][-1]


def clarity(name: str) -> pd.Series:
    time = "Timestamp (YYYY-MM-DDThh:mm:ss)"
    table = pd.read_csv(FOLDER / name, parse_dates=[time])
    return table[table["Event Type"] == "EGV"].set_index(time)["Glucose Value (mg/dL)"].astype(float)


def reading() -> float:
    return clarity("year.csv").mean()


def analysis() -> float:
    """The parse, the baseline and the spline: no metrics, no checks of quality, no homeostasis model and no HTTP."""
    glucose = clarity("week.csv")
    profile((glucose.index - glucose.index[0]).total_seconds().to_numpy() / 60, glucose.to_numpy())
    return glucose.rolling("24h").quantile(0.4).iloc[-1]


def fit(episode: dict) -> float:
    """The paper's E at the optimum of the objective that EpisodeFit minimises."""
    minutes, glucose = np.array(episode["minutes"], dtype=float), np.array(episode["glucose"], dtype=float)
    set_point, duration = episode["setPoint"], minutes[-1]
    modelled = np.empty_like(glucose)
    times, out = minutes.ctypes.data, modelled.ctypes.data

    def residuals(point: np.ndarray) -> np.ndarray:
        parameters = np.exp(point)
        parameters[3] *= 1 if episode["peak"] else -1
        parameters[4] = point[4]
        SOLVE(parameters.ctypes.data, set_point, glucose[0], times, len(minutes), out)
        return np.concatenate([(modelled - glucose) / NOISE, (point[:3] - PRIOR) / PRIOR_SD])

    excess = np.abs(glucose - set_point)
    start = [*PRIOR, np.log(min(1.9, 0.2 * excess.max())), minutes[excess.argmax()], np.log(max(5, duration / 6))]
    bounds = [-9, -9, -7, -9, -duration / 2, np.log(4)], [-1, -1, -0.5, np.log(2), 1.5 * duration, np.log(2 * duration)]
    residuals(least_squares(residuals, start, bounds=bounds, x_scale="jac", ftol=1e-4).x)
    return np.sum((modelled - glucose) ** 2) / np.sum(excess**2)


def episodes() -> float:
    return np.mean([fit(episode) for episode in INPUT["episodes"]])


for work in (baseline, episodes, profile, reading, analysis):
    answer = work()
    print(work.__name__, 1000 * np.median(timeit.repeat(work, number=1, repeat=11 if work is episodes else 31)), answer)
