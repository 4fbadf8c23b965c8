"""The tune: pitch for each syllable, from the accents and tones of its sentence."""
