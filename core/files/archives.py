"""ZIP archives of files, as a folder travels through a browser."""

import io
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import PurePosixPath

from core.errors import BadFile
from core.files.decoding import ZIP_SIGNATURE
from core.files.incoming import MAX_FILE_BYTES, MEGABYTE, IncomingFile

MAX_MEMBERS = 1_000
# Office documents are ZIP archives too, and have one of these.
DOCUMENT_MEMBERS = {"[Content_Types].xml", "mimetype"}


def zipped(files: Mapping[str, bytes]) -> bytes:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return output.getvalue()


def unpacked(file: IncomingFile) -> list[IncomingFile]:
    """The files of an archive, without hidden ones. Any other file is returned as it is."""
    if not file.content.startswith(ZIP_SIGNATURE):
        return [file]
    try:
        with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
            if DOCUMENT_MEMBERS & set(archive.namelist()):
                return [file]
            members = [member for member in archive.infolist() if _is_shown(member)]
            _check_size(file.name, members)
            return [IncomingFile.from_stream(member.filename, archive.open(member)) for member in members]
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError) as error:
        raise BadFile(
            file.name, "", "this archive or workbook is damaged, cut short or encrypted."
        ) from error


def _is_shown(member: zipfile.ZipInfo) -> bool:
    parts = PurePosixPath(member.filename).parts
    return not member.is_dir() and not any(part.startswith((".", "__MACOSX")) for part in parts)


def _check_size(name: str, members: list[zipfile.ZipInfo]) -> None:
    if not members:
        raise BadFile(name, "", "the archive holds no files.")
    if len(members) > MAX_MEMBERS or sum(member.file_size for member in members) > MAX_FILE_BYTES:
        limit = f"{MAX_MEMBERS:,} files or {MAX_FILE_BYTES // MEGABYTE} MB"
        raise BadFile(name, "", f"the archive holds more than the limit of {limit}.")
