"""Step 3: gives each record its id, the one that it had before if it had one."""
