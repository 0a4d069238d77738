"""Study files into validated tables that remember where each value was written."""
