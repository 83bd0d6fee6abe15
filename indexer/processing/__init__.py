"""Step 2: worker processes parse and flatten each item."""
