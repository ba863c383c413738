"""What reports and drawings share: fonts, the GOST frame, the cover and the printer."""
