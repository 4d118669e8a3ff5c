"""Tables and features from files as people have them, before any column has a meaning."""
