"""What the neural voices share: their files, their graphs and their spelling."""
