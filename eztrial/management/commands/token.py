from argparse import ArgumentParser
from typing import Any

from core import commands
from core.accounts.actors import OPERATOR
from core.accounts.services import create_token, find_user


class Command(commands.Command):
    help = "Print a new API token for a user."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("user", metavar="USER")
        parser.add_argument("--name", default="Command line", help="what the token is for")

    def handle(self, *args: Any, **options: Any) -> None:
        _, secret = create_token(actor=OPERATOR, user=find_user(options["user"]), name=options["name"])
        self.stdout.write(secret)
