"""The methods on a network: largest flows, and cheapest ones."""
