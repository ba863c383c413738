"""A sheet as text, JSON, HTML, PDF and DOCX, and the drawings. See docs/sheets.md."""
