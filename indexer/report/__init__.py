"""What is wrong with the records, gathered once and shown as text, JSON, a worklist or a web page."""
