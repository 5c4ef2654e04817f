"""The Processing provider, and one thin algorithm a file."""
