from django.db import models


class StoredNode(models.Model):
    """Written once and never changed. `content` is text, because the hash is of these very characters."""

    digest = models.CharField(primary_key=True, max_length=64)
    content = models.TextField()
    # Both follow from the content. They let a node be found without reading the tree around it.
    kind = models.CharField(max_length=60)
    uid_hash = models.BigIntegerField(db_index=True, default=0)

    def __str__(self) -> str:
        return self.digest
