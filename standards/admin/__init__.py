from standards.admin import items, records

__all__ = ["items", "records"]
