"""What a sheet says, as blocks that every medium renders."""
