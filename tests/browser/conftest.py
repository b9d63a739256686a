import os
import shutil

import pytest
from django.urls import reverse
from playwright.sync_api import sync_playwright

from tests.conftest import PASSWORD

NAMES = ["chromium", "chromium-browser", "google-chrome"]
FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, NAMES)), None)
    if path is None:
        pytest.skip(
            "Browser tests need Chromium on PATH: `apt install chromium`, or your system's equivalent."
        )
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright keeps an event loop in this thread, which Django would take for async code.
        patch.setitem(os.environ, "DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        yield playwright.chromium.launch(executable_path=path, args=FLAGS)


@pytest.fixture
def console_errors():
    """What the page has logged as errors. A test that expects one takes it out."""
    return []


@pytest.fixture
def page(browser, live_server, transactional_db, console_errors):
    context = browser.new_context(base_url=live_server.url, viewport={"width": 1360, "height": 860})
    context.set_default_timeout(20_000)
    context.on("console", lambda message: message.type == "error" and console_errors.append(message.text))
    context.on("weberror", lambda error: console_errors.append(str(error.error)))
    yield context.new_page()
    context.close()
    assert console_errors == []


@pytest.fixture
def sign_in(page):
    def as_user(user, password=PASSWORD):
        page.context.clear_cookies()
        page.goto(reverse("sign-in"))
        page.get_by_label("User name").fill(user.username)
        page.get_by_label("Password").fill(password)
        page.get_by_role("button", name="Sign in").click()
        page.get_by_role("button", name="Account").wait_for()

    return as_user
