"""Step 1: opens the sources, detects their profile and splits them into work items."""
