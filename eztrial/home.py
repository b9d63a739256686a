"""The installation's own folder, and the keys that it keeps."""

import contextlib
import secrets
import tempfile
from pathlib import Path


def prepare_home(folder: str) -> Path:
    home = Path(folder).expanduser().resolve()
    try:
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise SystemExit(f"EZTRIAL_HOME: {home} cannot be used as a folder ({error.strerror}).") from error
    return home


def stored_key(path: Path) -> str:
    """The key in this file, made on first use."""
    if not path.exists():
        # Linking a finished file is atomic, so processes that start together agree on one key.
        with tempfile.NamedTemporaryFile("w", dir=path.parent) as draft:
            draft.write(secrets.token_urlsafe(48))
            draft.flush()
            with contextlib.suppress(FileExistsError):
                path.hardlink_to(draft.name)
    return path.read_text().strip()
