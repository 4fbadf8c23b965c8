"""Runs the examples in the README and the manual, and holds the manual to the product.

A `console` block holds commands with their real output, in which a line of `...` skips lines. If it
is marked `fitted`, its numbers may drift, since lengths and probabilities move with each refit. A
`python` block is executed. A block with `title="NAME"` is saved as that file first. `sh` blocks
install or serve, and are not run.
"""

import argparse
import os
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import accentor
from accentor.cli.main import VERBS
from accentor.pipeline import STAGES

ROOT = Path(__file__).parents[1]
README, DOCS = ROOT / "README.md", ROOT / "docs"
PAGES = [README, *sorted(DOCS.glob("*.md"))]
BLOCK = re.compile(r'^```(\w*)( fitted)?(?: title="(.+?)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)
SHELL_PREAMBLE = f'set -o pipefail; accentor() {{ "{sys.executable}" -m accentor "$@"; }}\n'

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def read(page):
    return page.read_text(encoding="utf-8")


def run(command, folder):
    settings = {"ACCENTOR_AUDIO_BACKEND": "null", "PYTHONPATH": str(ROOT), "PYTHONUNBUFFERED": "1"}
    return subprocess.run(
        command,
        cwd=folder,
        env=os.environ | settings,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )


def lines_of(text, fitted):
    text = text.removeprefix("\ufeff").strip()
    if fitted:
        text = re.sub(r" +", " ", re.sub(r"\b\d+(\.\d+)?\b", "0", text))
    return [line.rstrip() + "\n" for line in text.splitlines()]


def is_as_shown(output, shown, fitted):
    parts = (
        r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line)
        for line in lines_of(shown, fitted)
    )
    return re.fullmatch("".join(parts), "".join(lines_of(output, fitted))) is not None


def check_session(session, fitted, folder):
    for example in re.split(r"^\$ ", session, flags=re.MULTILINE)[1:]:
        command, _, shown = example.replace("\\\n", "").partition("\n")
        done = run(["bash", "-c", SHELL_PREAMBLE + command], folder)
        assert is_as_shown(done.stdout, shown, fitted), f"$ {command}\n{done.stdout}"
        assert done.returncode == 0 or "accentor: " in shown, f"$ {command}\n{done.stdout}"


@each_page
def test_examples_run_as_shown(page, tmp_path):
    program = ""
    for language, fitted, title, body in BLOCK.findall(read(page)):
        if title:
            (tmp_path / title).write_text(body, encoding="utf-8")
        elif language == "console":
            check_session(body, fitted, tmp_path)
        elif language == "python":
            program += body
    if program:
        done = run([sys.executable, "-c", program], tmp_path)
        assert done.returncode == 0, done.stdout


def links_in(page):
    """Each link within the repository, as its file and its anchor."""
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", read(page)))
    links = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose)
    return [((page.parent / name).resolve() if name else page, anchor) for name, anchor in links]


def anchors_in(page):
    headings = re.findall(r"^#+ (.+)", BLOCK.sub("", read(page)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@each_page
def test_links_lead_somewhere(page):
    broken = [
        f"{target.name}#{anchor}"
        for target, anchor in links_in(page)
        if not target.exists() or (anchor and anchor not in anchors_in(target))
    ]
    assert broken == []


def test_the_readme_lists_every_page():
    listed = {target for target, _ in links_in(README)}
    assert [page.name for page in PAGES[1:] if page.resolve() not in listed] == []


def options_of(parser):
    """Each option's spellings, those of the verb's steps included."""
    for action in parser._actions:
        if isinstance(action.choices, dict) and not action.option_strings:
            for step in action.choices.values():
                yield from options_of(step)
        elif action.option_strings and action.help != argparse.SUPPRESS and action.dest != "help":
            yield action.option_strings


@pytest.mark.parametrize("verb", VERBS)
def test_every_option_is_in_the_manual(verb):
    commands = DOCS / "commands.md"
    pages = {commands, *(target for target, _ in links_in(commands))}
    named = {name for page in pages for name in re.findall(r"(?<![\w-])--?[\w-]+", read(page))}
    parser = argparse.ArgumentParser()
    import_module(f"accentor.cli.{verb}").add_arguments(parser)
    assert f"`accentor {verb}" in read(commands)
    assert [names for names in options_of(parser) if named.isdisjoint(names)] == []


def test_every_public_name_is_in_the_manual():
    named = set(re.findall(r"`(\w+)", read(DOCS / "python.md")))
    assert set(accentor.__all__) - named == set()


def test_the_architecture_has_the_stages_in_order():
    names = [stage.__name__ for stage in STAGES]
    table = re.findall(r"^\| (`.+?`) \|", read(DOCS / "architecture.md"), re.MULTILINE)
    assert [name for name in re.findall(r"\w+", " ".join(table)) if name in names] == names
