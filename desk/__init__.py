"""The librarian's desk: a private web application over the indexer's own functions."""
