from typing import Any

from django.core.management import call_command

from core import commands
from core.accounts.services import default_organisation
from core.models import User


class Command(commands.Command):
    help = "Create or upgrade the database. Safe to repeat."

    def handle(self, *args: Any, **options: Any) -> None:
        call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
        default_organisation()
        if options["verbosity"] == 0:
            return
        self.stdout.write("The database is up to date.")
        if not User.objects.filter(is_administrator=True).exists():
            self.stdout.write("Make the first administrator with `eztrial createsuperuser NAME`.")
