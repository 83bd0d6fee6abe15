"""From a request to a search state, to a query, to a page, table or feed."""
