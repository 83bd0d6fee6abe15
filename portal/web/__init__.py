"""The routes: thin views over the search state."""
