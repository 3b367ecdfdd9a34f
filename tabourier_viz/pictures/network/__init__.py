"""The pictures of a network: where its nodes go, the course of its arcs, and its two panels."""
