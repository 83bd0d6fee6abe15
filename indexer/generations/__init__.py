"""Published generations: reading them, describing them and pruning them."""
