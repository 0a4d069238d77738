"""The PDF reports, laid out top to bottom in one pass so that time grows in step with size."""
