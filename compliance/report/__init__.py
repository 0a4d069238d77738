"""A result as terminal text, JSON, a PDF or a workbook. Nothing here decides anything."""
