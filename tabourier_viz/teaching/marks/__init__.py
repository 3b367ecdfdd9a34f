"""The results that students hand in, read from their files and gathered for a class."""
