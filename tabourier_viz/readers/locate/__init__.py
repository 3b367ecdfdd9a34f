"""Every guess about where the table is and what it is, as the rules that the manual lists."""
