"""Runs a web application under gunicorn."""
