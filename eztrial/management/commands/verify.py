from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils import timezone

from core import commands
from core.audit.checking import chain_ends, printout_faults, read_printout
from core.errors import Refusal
from core.files.decoding import decode
from core.files.incoming import IncomingFile
from core.verification import faults


class Command(commands.Command):
    help = "Check the audit trail, stored designs and signatures, and print where each audit chain ends."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--against", metavar="PRINTOUT", type=Path, help="a file with the output of an earlier run"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        earlier = []
        if options["against"]:
            printout = IncomingFile.from_path(Path(options["against"]))
            earlier = read_printout(printout.name, decode(printout, self.warn))
        ends = chain_ends()
        if found := [*faults(), *printout_faults(earlier)]:
            raise Refusal("\n".join(["The stored data did not pass.", *found]))
        self.stdout.write(f"# Verified at {timezone.now():%Y-%m-%d %H:%M:%S} UTC: no fault was found.")
        self.stdout.write("# Each audit chain, with the number and the seal of its last entry:")
        for end in ends:
            self.stdout.write(str(end))
