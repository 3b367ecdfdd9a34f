"""How a table is stored: one format a module. None guesses where the table is."""
