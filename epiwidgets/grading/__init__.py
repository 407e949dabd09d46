"""Exercise files, variants, marking, submissions and gradebooks."""
