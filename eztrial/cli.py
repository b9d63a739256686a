"""The `eztrial` command: Django's management commands under the installed name."""

import gc
import io
import os
import sys

from eztrial import __version__


def main() -> None:
    arguments = sys.argv[1:]
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A terminal that lacks a character must not fail a command whose work is already stored.
        sys.stdout.reconfigure(errors="backslashreplace")
    if arguments in (["--version"], ["version"]):
        print(__version__)
        return
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "eztrial.settings")
    # Django must read these options before it starts.
    if not any(argument.startswith(("--settings", "--pythonpath")) for argument in arguments):
        start_django()
    if arguments in ([], ["help"], ["--help"], ["-h"]):
        print(overview())
        return
    from django.core.management import execute_from_command_line

    execute_from_command_line(["eztrial", *arguments])


def start_django() -> None:
    """What start-up makes lives until exit. Searching it for garbage only slows a short command."""
    gc.disable()
    import django

    django.setup()
    gc.freeze()
    gc.enable()


def overview() -> str:
    """Our own commands, without the many that Django and the libraries add."""
    from django.conf import settings
    from django.core.management import get_commands, load_command_class

    lines = ["usage: eztrial COMMAND [options]", ""]
    for name, app in sorted(get_commands().items()):
        if app in settings.OWN_APPS:
            lines.append(f"  {name:<17}{load_command_class(app, name).help}")
    lines += ["", "`eztrial COMMAND --help` lists a command's options. Django's own commands work too."]
    return "\n".join(lines)
