import uuid

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django_fsm import ConcurrentTransitionMixin, FSMField, transition

from core.accounts.models import User
from core.errors import NotFound
from core.files.incoming import IncomingFile
from core.jobs import registry, storage


class JobState(models.TextChoices):
    WAITING = "waiting"
    RUNNING = "running"
    SUCCEEDED = "succeeded"
    FAILED = "failed"


TONES = {"waiting": "neutral", "running": "info", "succeeded": "success", "failed": "danger"}


class JobQuerySet(models.QuerySet["Job"]):
    def visible_to(self, user: User) -> "JobQuerySet":
        return self.filter(*(guard(user) for guard in registry.guards), owner=user, background=False)


class Job(ConcurrentTransitionMixin, models.Model):
    State = JobState

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    owner = models.ForeignKey(User, models.PROTECT, related_name="jobs")
    kind = models.CharField(max_length=100)
    title = models.TextField()
    chain = models.CharField(max_length=100, blank=True, help_text="The audit chain of what it concerns.")
    background = models.BooleanField(default=False)
    arguments = models.JSONField(default=dict)
    inputs = models.JSONField(default=list)

    state = FSMField(choices=JobState.choices, default=JobState.WAITING.value, db_index=True)
    attempts = models.PositiveSmallIntegerField(default=0)
    # Names the one run that may finish the job.
    lease = models.UUIDField(null=True)
    # When the job was last sent to the broker or, once running, last heard from.
    touched_at = models.DateTimeField(default=timezone.now)
    percent = models.PositiveSmallIntegerField(default=0)
    progress_text = models.TextField(blank=True)
    created_at = models.DateTimeField(default=timezone.now)
    finished_at = models.DateTimeField(null=True)

    summary = models.TextField(blank=True)
    data = models.JSONField(default=dict)
    warnings = models.JSONField(default=list)
    error = models.TextField(blank=True)
    link_url = models.TextField(blank=True)
    link_label = models.TextField(blank=True)
    result_name = models.TextField(blank=True)
    result_path = models.TextField(blank=True)

    objects = JobQuerySet.as_manager()

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("job-detail", args=[self.pk])

    @property
    def is_finished(self) -> bool:
        return self.finished_at is not None

    @property
    def tone(self) -> str:
        return TONES[self.state]

    @property
    def has_download(self) -> bool:
        kept_since = timezone.now() - storage.KEPT_FOR
        return bool(self.result_path and self.finished_at and self.finished_at > kept_since)

    def files(self) -> list[IncomingFile]:
        """The files that the job was started with."""
        return [IncomingFile(item["name"], storage.read(item["path"])) for item in self.inputs]

    def result(self) -> bytes:
        if not self.result_path:
            raise NotFound("This job has no file to download.")
        return storage.read(self.result_path)

    @transition(state, source="waiting", target="running")
    def begin(self) -> None:
        self.attempts += 1
        self.lease = uuid.uuid4()
        self.touched_at = timezone.now()

    @transition(state, source="running", target="waiting")
    def release(self) -> None:
        self.lease = None
        self.percent, self.progress_text = 0, ""

    @transition(state, source="running", target="succeeded")
    def succeed(self) -> None:
        self.lease = None
        self.percent, self.progress_text = 100, ""
        self.finished_at = timezone.now()

    @transition(state, source="running", target="failed")
    def fail(self, error: str) -> None:
        self.lease = None
        self.error = error
        self.finished_at = timezone.now()
