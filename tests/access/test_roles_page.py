from django.conf import settings

from studies.roles import ROLES_THAT_MAY, Role


def test_the_manual_has_the_table_that_the_code_has():
    lines = (settings.ASSETS / "docs" / "roles.md").read_text().splitlines()
    table = [line for line in lines if line.startswith("| ")]
    header, *rows = [[cell.strip() for cell in line.strip("|").split("|")] for line in table]
    assert header[1:] == Role.labels
    written = {what: {role for role, cell in zip(Role, cells, strict=True) if cell} for what, *cells in rows}
    assert written == {ability.label.capitalize(): roles for ability, roles in ROLES_THAT_MAY.items()}
