from argparse import ArgumentParser
from typing import Any

from django.core.management import call_command

from core import commands
from eztrial.demo.install import install_demo


class Command(commands.Command):
    help = "Set up synthetic studies and a user for each role, print their new passwords, and serve."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--no-serve", action="store_true", help="set up, and stop")

    def handle(self, *, port: int, no_serve: bool, **_: Any) -> None:
        call_command("init", verbosity=0)
        passwords = install_demo()
        self.stdout.write(
            "The demo's data are synthetic. Start as designer, who can also upload a study.\n\n"
        )
        for username, password in {"User name": "Password", **passwords}.items():
            self.stdout.write(f"  {username:<20}{password}")
        self.stdout.write("\n")
        if not no_serve:
            call_command("serve", port=port)
