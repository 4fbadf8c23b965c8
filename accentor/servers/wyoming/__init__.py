"""The Wyoming protocol, through which Home Assistant asks for speech."""
