"""Replaces Django's command of this name, which would write around the audit trail."""

from argparse import ArgumentParser
from typing import Any

from core import commands
from core.accounts.actors import OPERATOR
from core.accounts.prompts import ask_password
from core.accounts.services import find_user, set_password


class Command(commands.Command):
    help = "Set a user's password. It is asked for, or read from standard input."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("user", metavar="USER")

    def handle(self, *args: Any, **options: Any) -> None:
        user = find_user(options["user"])
        set_password(actor=OPERATOR, user=user, password=ask_password())
        self.stdout.write(f"The password of {user.username} is changed.")
