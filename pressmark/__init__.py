"""The command: arguments, settings, progress and printing."""
