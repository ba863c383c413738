"""The reducer of a drive: its layout, shafts, housing and oil, and the one model that its drawings are made from."""
