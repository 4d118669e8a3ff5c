"""From users' tables and layers to transmitters and receivers."""
