from datetime import date

from exchange.library.starter import install_starter_library
from mdr.access import collection_on
from mdr.content.parts import Key
from mdr.governance.catalogues import collection_catalogue, current_catalogue
from mdr.governance.review import catalogue_faults
from tests.mdr.items import released, starter_catalogue


def test_the_starter_items_fit_together():
    assert list(map(str, catalogue_faults(starter_catalogue()))) == []


def test_it_is_installed_once_as_a_collection_and_a_curators_change_stays(library):
    assert install_starter_library()
    collection = collection_on(library.organisation, date(1990, 1, 1))
    assert dict(collection_catalogue(collection).contents) == starter_catalogue().contents

    key = Key("code-list", "no-yes")
    released(library, **{key.identifier: starter_catalogue().find(key).replace(name="Ours")})
    assert not install_starter_library()
    assert current_catalogue(library).find(key).name == "Ours"
