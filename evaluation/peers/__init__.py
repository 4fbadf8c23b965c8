"""Other systems, made to give plans in our shape, so that the same code scores them."""
