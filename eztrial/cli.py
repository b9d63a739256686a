"""The `eztrial` command: Django's management commands under the installed name."""

import os
import sys


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "eztrial.settings")
    from django.core.management import execute_from_command_line

    execute_from_command_line(["eztrial", *sys.argv[1:]])
