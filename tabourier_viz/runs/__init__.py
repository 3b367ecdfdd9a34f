"""A method at work on a problem: the methods by name, their steps, and a whole run in memory."""
