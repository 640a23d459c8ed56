"""Files to a tree with lines and columns, and the tree to checked models."""
