class Refusal(Exception):
    """Something a user asked for cannot be done. Each argument is a translated sentence that says why."""
