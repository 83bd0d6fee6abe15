"""Text analysis, shared by cleaning, indexing and queries: folding, tokens, collation and stems."""
