"""What is solved: a problem, its exact numbers and how they are stored."""
