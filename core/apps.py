from django.apps import AppConfig
from django.contrib.admin import apps as admin_apps

from core.jobs.registry import register_job


class CoreConfig(AppConfig):
    name = "core"
    verbose_name = "People and organisations"
    default = True

    def ready(self) -> None:
        register_job("audit-export", "core.audit.exporting.export_trail")
        register_job("notification-mail", "core.notifications.mail.send_notification", background=True)
        register_job("password-reset-mail", "core.accounts.mail.send_reset_link", background=True)


class AdminConfig(admin_apps.SimpleAdminConfig):
    """Admin modules are found when the URLs load, so that commands start without them."""

    default_site = "core.admin_site.AdminSite"
