"""A version's sections: their pages, completeness, locks and checks."""
