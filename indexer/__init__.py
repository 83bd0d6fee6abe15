"""From files to source records, to documents, to a published generation."""
