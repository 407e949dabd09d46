"""A kernel's resident memory after each lesson, run in JupyterLab with every widget drawn."""

import shutil
import tempfile

import psutil

from tests.browser.lab import jupyterlab
from tests.examples import ROOT

CLASS_SIZE = 200


def megabytes(word):
    """The largest of our child processes whose command holds the word."""
    children = psutil.Process().children(recursive=True)
    running = [child for child in children if child.status() != psutil.STATUS_ZOMBIE and word in child.cmdline()]
    return max(child.memory_info().rss for child in running) / 1e6


def main():
    kernels = {}
    with tempfile.TemporaryDirectory() as folder, jupyterlab(folder) as lab:
        shutil.copytree(ROOT / "lessons", folder, dirs_exist_ok=True)
        for lesson in sorted((ROOT / "lessons").glob("*.ipynb")):
            page = lab.open(lesson.name, scale=2)
            page.wait_for_selector(".ew-static", state="detached")
            page.wait_for_timeout(2000)
            kernels[lesson.stem] = megabytes("ipykernel_launcher")
            print(f"{lesson.stem}: {kernels[lesson.stem]:.0f} MB", flush=True)
            lab.close_pages()
        server = megabytes("jupyterlab")
    each = max(kernels.values()) + server
    print(f"Server {server:.0f} MB; {CLASS_SIZE} students in the heaviest lesson: {CLASS_SIZE * each / 1000:.0f} GB")


if __name__ == "__main__":
    main()
