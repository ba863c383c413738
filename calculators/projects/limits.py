"""The stated limits on what one person may store or ask for. docs/students.md lists them."""

from datetime import timedelta

TITLE_LENGTH = 200
PROJECTS_PER_ACCOUNT = 1000
PROJECTS_PER_GUEST = 50
IMPORTED_VALUES_BYTES = 64 * 1024

HOUR = 3600
NEW_PROJECTS_PER_HOUR = 500
GUEST_EXPORTS_PER_HOUR = 60
# A whole year of students may share the university's address.
GUEST_EXPORTS_PER_ADDRESS = 1500
GUEST_PROJECTS_PER_ADDRESS = 2000

GUEST_DRAFT_LIFE = timedelta(days=30)
DELETED_PROJECT_LIFE = timedelta(days=30)
