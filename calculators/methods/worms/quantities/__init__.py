"""The public keys of the worm methods, by subject. Index 1 is the worm and 2 the wheel."""
