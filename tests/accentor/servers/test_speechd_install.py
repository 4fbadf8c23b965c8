import subprocess

import pytest

from accentor.servers.speechd import install

STOCK = 'AddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"'


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path / "a home"))
    for name in ("XDG_CONFIG_HOME", "XDG_DATA_HOME"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(install, "SYSTEM_CONFIGURATION", tmp_path / "speechd.conf")
    return tmp_path / "a home"


@pytest.fixture
def settings(home):
    path = home / ".config" / "speech-dispatcher" / "speechd.conf"
    path.parent.mkdir(parents=True)
    return path


def files(home):
    return {path.name: path.read_bytes() for path in home.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("before", "is_named"),
    [
        (f"DefaultRate 40\n#{STOCK}\n".encode(), False),
        (f"{STOCK}\n".encode(), True),
        (b"# caf\xe9\r\n  " + STOCK.lower().encode(), True),
    ],
)
def test_the_users_settings_are_kept_and_restored(cli, home, settings, before, is_named):
    settings.write_bytes(before)
    for _ in range(2):
        assert cli("speechd", "install").status == 0
    assert settings.read_bytes().startswith(before)
    assert settings.read_bytes().count(b'\nAddModule "accentor"') == is_named
    assert cli("speechd", "uninstall").status == 0
    assert files(home) == {"speechd.conf": before}


def test_later_edits_survive(cli, settings):
    settings.write_text(STOCK)
    cli("speechd", "install")
    settings.write_text(settings.read_text() + "DefaultRate 40\n")
    cli("speechd", "uninstall")
    assert settings.read_text() == f"{STOCK}\nDefaultRate 40\n"


def test_modules_that_the_system_names_are_inherited(cli, home, settings):
    install.SYSTEM_CONFIGURATION.write_text('Include "more-*.conf"\n')
    install.SYSTEM_CONFIGURATION.with_name("more-modules.conf").write_text(STOCK)
    cli("speechd", "install")
    assert f'Include "{install.SYSTEM_CONFIGURATION}"' in settings.read_text()
    cli("speechd", "uninstall")
    assert files(home) == {}
    assert "not installed" in cli("speechd", "uninstall").out


def test_options_are_checked_and_reach_the_module(cli, home, tmp_path, monkeypatch):
    assert cli("speechd", "install", "--voice", "nope").status == 2
    assert files(home) == {}
    monkeypatch.chdir(tmp_path)
    (tmp_path / "my rules.toml").write_text("")
    cli("speechd", "install", "--voice", "formant:female", "--variant", "my rules.toml")
    arguments = f"run '--variant={tmp_path}/my rules.toml' --voice=formant:female\n"
    assert files(home)["sd_accentor"].decode().endswith(arguments)


def test_the_module_keeps_the_voice_of_the_shell_and_outlasts_a_lost_file(
    cli, home, tmp_path, monkeypatch
):
    (lexicon := tmp_path / "mine.csv").write_text("word,pronunciation\nZarvik,zar-VEEK\n")
    with monkeypatch.context() as shell:
        shell.setenv("ACCENTOR_VOICE", "formant:female")
        cli("speechd", "install", "--lexicon", lexicon)

    def started():
        launcher, commands = next(home.rglob("sd_accentor")), "LIST VOICES\nQUIT\n"
        return subprocess.run(launcher, input=commands, capture_output=True, text=True)

    assert started().stdout.startswith("200-formant:female\t")
    lexicon.unlink()
    module = started()
    assert (module.stdout.startswith("200-formant\t"), "mine.csv" in module.stderr) == (True, True)
