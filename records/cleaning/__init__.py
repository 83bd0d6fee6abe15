"""Small pure functions that turn what a cataloguer wrote into values that can be counted."""
