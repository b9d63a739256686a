"""An index of the words of designs. All of it follows from them, so any row may be deleted."""

from django.db import models


class IndexedVersion(models.Model):
    version = models.OneToOneField(
        "studies.ProtocolVersion", models.CASCADE, primary_key=True, related_name="+"
    )
    # All that the rows were made from, the design's hash included.
    basis = models.TextField()
    # What the study is known by, a line for each, and the same folded.
    names = models.TextField()
    searchable = models.TextField()

    def __str__(self) -> str:
        return self.basis


class Passage(models.Model):
    """The words of one node or one answer."""

    indexed = models.ForeignKey(IndexedVersion, models.CASCADE, related_name="passages")
    section = models.CharField(max_length=200)
    section_title = models.TextField()
    title = models.TextField()
    url = models.TextField()
    # A line for each field.
    text = models.TextField()
    searchable = models.TextField()

    def __str__(self) -> str:
        return self.title
