"""An exercise sheet and its key, as Scenes."""
