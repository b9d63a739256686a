"""What the forms and the API of every kind of node share."""
