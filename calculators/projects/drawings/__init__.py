"""The page of a project on which its parts are drawn."""
