"""The base of every `eztrial` command."""

from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import OperationalError, ProgrammingError, connection

from core.errors import Refusal

NEEDS_INIT = "The database is not set up, or is out of date: run `eztrial init`."


class Refused(CommandError):
    """Django prints this class's name before the message, and exits with 1."""


class Command(BaseCommand):
    # The checks would load every URL, view and admin module before each command.
    requires_system_checks: list[str] = []
    suppressed_base_arguments = {
        "--force-color",
        "--no-color",
        "--pythonpath",
        "--settings",
        "--traceback",
        "--verbosity",
        "--version",
    }

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> CommandParser:
        # So that a command may have a --version of its own.
        return super().create_parser(prog_name, subcommand, conflict_handler="resolve", **kwargs)

    def execute(self, *args: Any, **options: Any) -> str | None:
        try:
            return super().execute(*args, **options)
        except Refusal as refusal:
            raise Refused(refusal.message) from refusal
        except (OperationalError, ProgrammingError) as error:
            raise Refused(_database_trouble(error)) from error

    def warn(self, text: str) -> None:
        self.stderr.write(f"Warning: {text}", style_func=self.style.WARNING)

    def require_current_database(self) -> None:
        """For commands that run long, which should not find out half-way."""
        if _migrations_are_pending():
            raise Refusal(NEEDS_INIT)


def _migrations_are_pending() -> bool:
    # Imported here, because it is slow to load.
    from django.db.migrations.executor import MigrationExecutor

    executor = MigrationExecutor(connection)
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def _database_trouble(error: Exception) -> str:
    try:
        if _migrations_are_pending():
            return NEEDS_INIT
    except OperationalError:
        pass
    return f"The database cannot be used: {str(error).strip()}"
