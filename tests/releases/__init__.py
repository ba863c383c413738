"""What each release stored, which every later release must open. A folder here is never changed once released."""

from pathlib import Path

FOLDER = Path(__file__).parent
DATABASE = "database.db.gz"
BACKUP = "backup.jsonl.gz"
ACCOUNT = "release"
EDITED_STRENGTH = 515
