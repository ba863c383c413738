"""Signing up and in, the profile and passwords, on Django's own user model."""
