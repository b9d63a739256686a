"""Settings for tests: a home, a database and a queue that no other run shares."""

import atexit
import os
import shutil
import tempfile
import uuid

os.environ["EZTRIAL_HOME"] = tempfile.mkdtemp(prefix="eztrial-test-")
atexit.register(shutil.rmtree, os.environ["EZTRIAL_HOME"], ignore_errors=True)

from eztrial.settings import *  # noqa: E402, F403
from eztrial.settings import DATABASES, HOME  # noqa: E402

RUN = f"eztrial_test_{uuid.uuid4().hex[:12]}"
JOB_QUEUE = RUN
if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, because the worker's and the live server's threads each open a connection.
    DATABASES["default"]["TEST"] = {"NAME": str(HOME / "test.sqlite3")}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
else:
    DATABASES["default"]["TEST"] = {"NAME": RUN}

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
EMAIL_BACKEND = "django.core.mail.backends.locmem.EmailBackend"
# Or each test client would first list every static file.
WHITENOISE_AUTOREFRESH = True
