"""What the studies add to a project: spreadsheets of their curves, and a wear study of a designed worm drive."""
