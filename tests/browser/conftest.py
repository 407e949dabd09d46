import os
import sys

import pytest
from playwright.sync_api import expect

from tests.browser.lab import Lab, chromium, find_chromium, serve

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def browser():
    if not find_chromium():
        message = "Browser tests need Chromium: install it, or set CHROMIUM to its path."
        (pytest.fail if os.environ.get("CI") else pytest.skip)(message)
    with chromium() as running:
        yield running


@pytest.fixture(scope="session")
def shared_lab(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("lab")
    with serve([sys.executable, "-m", "jupyterlab"], folder) as (url, token):
        yield Lab(browser, url, token, folder)


@pytest.fixture
def lab(shared_lab):
    yield shared_lab
    shared_lab.close_pages()
