"""A hundred formulas, written once as Python for every library to run: twenty for each of five gear stages."""

import random
import re

STAGES = 5
SHARED_GIVENS = {"K_a": 49.5, "K_H": 1.15, "K_F": 1.3, "psi": 0.25, "Y_F": 3.8, "H": 230.0, "eta": 0.97}
STAGE_GIVENS = {"P": 5.5, "n": 960.0, "u": 4.0, "m": 2.5, "z": 24.0}
STAGE_FORMULAS = {
    "omega": "3.1416 * n / 30",
    "T": "1000 * P * u * eta / omega",
    "sigma_a": "(2 * H + 70) / 1.1",
    "a_c": "K_a * (u + 1) * (1000 * T * K_H / (sigma_a**2 * u**2 * psi)) ** (1 / 3)",
    "z_w": "z * u",
    "d": "m * z",
    "d_w": "m * z_w",
    "d_a": "d + 2 * m",
    "d_f": "d - 2.5 * m",
    "a": "(d + d_w) / 2",
    "b": "psi * a",
    "v": "omega * d / 2000",
    "epsilon": "1.88 - 3.2 * (1 / z + 1 / z_w)",
    "Z_e": "sqrt((4 - epsilon) / 3)",
    "F_t": "2000 * T / d_w",
    "F_r": "0.364 * F_t",
    "F_n": "sqrt(F_t**2 + F_r**2)",
    "sigma_H": "310 / a * sqrt(1000 * T * K_H * (u + 1) ** 3 / (b * u**2))",
    "sigma_F": "F_t * K_F * Y_F / (b * m)",
    "S": "sigma_a / sigma_H",
}


def _in_stage(text: str, stage: int) -> str:
    def numbered(name: re.Match[str]) -> str:
        own = name[0] in STAGE_GIVENS or name[0] in STAGE_FORMULAS
        return f"{name[0]}{'_' * ('_' not in name[0])}{stage}" if own else name[0]

    return re.sub(r"[A-Za-z]\w*", numbered, text)


_NUMBERS = range(1, STAGES + 1)
GIVENS = SHARED_GIVENS | {_in_stage(key, stage): value for stage in _NUMBERS for key, value in STAGE_GIVENS.items()}
FORMULAS = {
    _in_stage(key, stage): _in_stage(formula, stage) for stage in _NUMBERS for key, formula in STAGE_FORMULAS.items()
}


def givens_of(round_number: int) -> dict[str, float]:
    """Every given differs from round to round."""
    chance = random.Random(round_number)
    return {key: float(f"{value * chance.uniform(0.8, 1.2):.4g}") for key, value in GIVENS.items()}
