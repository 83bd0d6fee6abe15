"""Step 4: writes a draft generation, checks it and publishes it."""
