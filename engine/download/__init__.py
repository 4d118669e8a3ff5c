"""Downloads: files and parts of files, their cache, and the open data of terrain and cover."""
