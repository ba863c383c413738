def as_shown(form):
    """What a browser would send back for an untouched form."""
    shown = {field.name: "" if field.value() is None else field.value() for field in form}
    return shown | {f"initial-{name}": value for name, value in shown.items()}
