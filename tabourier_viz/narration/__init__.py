"""A step in words: its title, its sentences and its pseudocode."""
