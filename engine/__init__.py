"""The connection to Elasticsearch or OpenSearch, generations and their alias, and the embedded server."""
