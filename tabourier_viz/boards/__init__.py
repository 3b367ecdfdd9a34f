"""What a step shows, in labels and numbers. The pictures decide where and how."""
