"""A whole drive in the wizard: its list of stages, their own wizards and their overview."""
