"""What programs ask of the catalogue: the JSON API's paging and description, OAI-PMH and sitemaps."""
