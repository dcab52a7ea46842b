"""One module a command: arguments in, results out, no logic."""
