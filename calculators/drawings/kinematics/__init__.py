"""The kinematic scheme of a whole drive, in the conventional symbols of GOST 2.770."""

from calculators.drawings.kinematics.scheme import kinematic_scheme

__all__ = ["kinematic_scheme"]
