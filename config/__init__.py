"""Settings, routes and the commands that run a Privod site."""
