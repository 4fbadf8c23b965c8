import os
import re
import runpy
import subprocess
import sys
from pathlib import Path

from accentor.lab.study.manifest import Study

DEMO = Path(__file__).parents[1] / "demo"


def run(script, *arguments):
    settings = {"ACCENTOR_AUDIO_BACKEND": "null", "PYTHONPATH": str(DEMO.parent)}
    command = [sys.executable, DEMO / script, *arguments]
    return subprocess.check_output(command, env=os.environ | settings, text=True)


def test_the_paragraph_comes_with_its_ssml(tmp_path):
    run("speak_paragraph.py", tmp_path)
    assert (tmp_path / "demo.wav").stat().st_size > 100_000
    assert "catcher" in (tmp_path / "demo.ssml").read_text(encoding="utf-8")


def test_the_pyttsx3_program_prints_each_word():
    assert run("pyttsx3_program.py").split()[2:5] == ["catcher", "paid", "$3.50"]


def test_each_papers_rule_changes_each_of_its_examples(tmp_path):
    lines = run("paper_examples.py", tmp_path).splitlines()[:-1]
    for title, with_rule, without in zip(lines[::3], lines[1::3], lines[2::3], strict=True):
        assert with_rule.split()[1:] != without.split()[1:], title
    assert len(list(tmp_path.glob("*.wav"))) == 5


def test_the_ready_study_uses_all_its_sentences(tmp_path):
    run("make_study.py", tmp_path / "study")
    assert Study(tmp_path / "study").manifest.dropped == ()


def test_the_readmes_samples_are_of_the_sentences_that_it_shows(tmp_path):
    run("readme_samples.py", tmp_path, "formant")
    readme = (DEMO.parent / "README.md").read_text(encoding="utf-8")
    shown = re.findall(r"`(.+)` \| \[.+\]\(docs/samples/(\w+)\.mp3\)", readme)
    sentences = runpy.run_path(DEMO / "readme_samples.py")["SENTENCES"]
    assert {name: sentence for sentence, name in shown} == sentences
    assert len({(tmp_path / f"{name}.mp3").read_bytes() for name in sentences}) == len(sentences)
