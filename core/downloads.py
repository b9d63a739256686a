import re
from io import BytesIO

from django.http import FileResponse

UNSAFE = re.compile(r'[\x00-\x1f\x7f-\x9f"*/:<>?\\|\u202a-\u202e\u2066-\u2069]')


def download(name: str, content: bytes) -> FileResponse:
    """Always an attachment, under a name that is safe in a header and on any file system."""
    safe_name = UNSAFE.sub("_", name)[-150:].strip(". ") or "download"
    return FileResponse(BytesIO(content), as_attachment=True, filename=safe_name)
