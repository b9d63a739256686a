from django.db import models


class StoredNode(models.Model):
    """Written once and never changed. `content` is text, because the hash is of these very characters."""

    digest = models.CharField(primary_key=True, max_length=64)
    content = models.TextField()

    def __str__(self) -> str:
        return self.digest
