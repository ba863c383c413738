"""Assignments for the worm methods, and the verdicts that the tests ask about."""

import math

METHODS = ("worm-shifted", "worm", "worm-dstu", "globoid")
CYLINDRICAL = METHODS[:3]
USUAL_RATIOS = (8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63)
_NOT_STRENGTH = {"contact_underload", "cooling", "oil_temperature"}


def givens(method, power=4, n1=960, u=20, **changes):
    efficiency = max(0.9 - u / 320, 0.4)
    data = {"P1": power, "n1": n1, "u": u, "T2": 30_000 * power / (math.pi * n1) * u * efficiency}
    if method != "globoid":
        data |= {"L_h": 20_000, "reversing": False}
    if method == "worm-dstu":
        data["K_P"] = 2
    return data | changes


def is_strong(sheet):
    return sheet.is_complete and all(met for name, met in sheet.checks.items() if name not in _NOT_STRENGTH)


def warned(sheet):
    return {message.key for message in sheet.messages if message.level == "warning"}


def refused(sheet):
    return {message.key for message in sheet.messages if message.level == "error"}
