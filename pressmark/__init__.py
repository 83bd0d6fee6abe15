"""The command: arguments, settings, progress and printing."""

__version__ = "0.1.0"
