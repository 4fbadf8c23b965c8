"""Readers of HTML, EPUB, DOCX, PDF and subtitles. Each gives the pieces that plain text gives."""
