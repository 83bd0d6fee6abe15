"""The search state, and the queries and counts that come from it. Nothing here knows of Flask."""
