"""Self-contained HTML reports and CSV tables, from plain result objects."""
