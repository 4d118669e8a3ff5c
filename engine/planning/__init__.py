"""What the planners of the desktop compute. They follow a mouse, so they keep the terrain open."""
