"""Running a site: serving, start-up, backups, housekeeping, health and the translation tooling."""
