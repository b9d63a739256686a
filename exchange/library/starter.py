"""The starter library, from the files in `mdr/starter/`."""

from datetime import date
from importlib.resources import files

from django.db import transaction

from core.accounts.actors import OPERATOR
from core.accounts.services import default_organisation
from core.files.incoming import IncomingFile
from exchange.library.files import read_library
from mdr.access import open_library
from mdr.content.parts import Key
from mdr.governance.collections import publish_collection
from mdr.governance.loading import Proposal, load_items

NAME = "Starter library"
# Early enough for any study to have a collection.
EFFECTIVE = date(1970, 1, 1)


def starter_items() -> dict[Key, Proposal]:
    paths = sorted(files("mdr").joinpath("starter").iterdir(), key=lambda path: path.name)
    shipped = [IncomingFile(path.name, path.read_bytes()) for path in paths if path.name.endswith(".yaml")]
    return read_library(shipped, warn=lambda text: None)


@transaction.atomic
def install_starter_library() -> bool:
    """Only into an empty library, so that it never undoes a curator's work."""
    library = open_library(OPERATOR, default_organisation())
    library.lock()
    if library.versions().exists():
        return False
    load_items(library=library, proposals=starter_items(), title=NAME)
    publish_collection(library=library, name=NAME, effective_date=EFFECTIVE)
    return True
