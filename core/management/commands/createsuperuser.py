"""Replaces Django's command of this name, which would write around the audit trail."""

from argparse import ArgumentParser
from typing import Any

from core import commands
from core.accounts.actors import OPERATOR
from core.accounts.prompts import ask_password
from core.accounts.services import create_user, default_organisation


class Command(commands.Command):
    help = "Make an administrator. The password is asked for, or read from standard input."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("user", metavar="USER")
        parser.add_argument("--name", default="", help="the person's full name")
        parser.add_argument("--email", default="")

    def handle(self, *args: Any, **options: Any) -> None:
        user = create_user(
            actor=OPERATOR,
            username=options["user"],
            organisations=[default_organisation()],
            password=ask_password(),
            name=options["name"],
            email=options["email"],
            is_administrator=True,
        )
        self.stdout.write(f"{user.username} can now sign in as an administrator.")
