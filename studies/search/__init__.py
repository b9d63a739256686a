"""One search over studies, their text and the library."""


def register() -> None:
    from studies.search.groups import Group, register_group

    register_group(Group(10, "studies", "Studies", "studies.search.designs.find_studies"))
    register_group(Group(20, "sections", "Sections", "studies.search.designs.find_passages"))
    register_group(Group(30, "library", "Library", "studies.search.library.find_items"))
