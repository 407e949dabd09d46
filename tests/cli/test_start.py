from click.testing import CliRunner

from epiwidgets.cli import main


def test_start_copies_the_course_and_never_overwrites(tmp_path):
    folder = tmp_path / "meu curso é"
    assert CliRunner().invoke(main, ["start", str(folder), "--copy-only"]).exit_code == 0
    first, second = sorted((folder / "lessons").glob("*.ipynb"))[:2]
    first.write_text("my work")
    second.unlink()
    result = CliRunner().invoke(main, ["start", str(folder), "--copy-only"])
    assert "1 new file" in result.output
    assert first.read_text() == "my work"
    assert second.exists()
    assert (folder / "exercises" / "02-risk-ratio.yaml").exists()


def test_a_file_in_the_folders_place_is_reported(tmp_path):
    (tmp_path / "taken").touch()
    result = CliRunner().invoke(main, ["start", str(tmp_path / "taken"), "--copy-only"])
    assert result.exit_code == 1
    assert "taken" in result.output
