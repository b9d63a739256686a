from typing import Any

from django.core.management import call_command

from core import commands
from core.accounts.actors import OPERATOR
from core.models import User
from exchange.library.starter import install_starter_library
from studies.search.index import refresh, searched_versions


class Command(commands.Command):
    help = "Create or upgrade the database, and install the starter library. Safe to repeat."

    def handle(self, *args: Any, **options: Any) -> None:
        call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
        install_starter_library()
        # Another release needs a new index, which the first searches would otherwise wait for.
        for warning in refresh(searched_versions(OPERATOR)):
            self.stderr.write(warning)
        if options["verbosity"] == 0:
            return
        self.stdout.write("The database is up to date.")
        if not User.objects.filter(is_administrator=True).exists():
            self.stdout.write("Make the first administrator with `eztrial createsuperuser NAME`.")
