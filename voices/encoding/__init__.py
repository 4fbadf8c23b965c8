"""Audio formats, and the encoders that write them."""
