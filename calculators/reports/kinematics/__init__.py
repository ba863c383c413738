"""The kinematic scheme of a whole drive, in the conventional symbols of GOST 2.770."""
