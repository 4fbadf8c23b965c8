"""`python -m accentor`."""

from accentor.cli.main import command

if __name__ == "__main__":
    command()
