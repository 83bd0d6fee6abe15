"""The Jinja templates. A package, so that the wheel carries them."""
