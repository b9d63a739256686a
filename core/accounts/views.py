from typing import Any

from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth import views as auth_views
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.middleware.csrf import get_token
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.decorators import method_decorator
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from core.accounts import forms, services
from core.accounts.actors import signed_in
from core.accounts.models import ApiToken, User
from core.accounts.throttling import client_address
from core.refusals import form_refusals

form_methods = require_http_methods(["GET", "HEAD", "POST"])


@method_decorator(form_methods, "dispatch")
class SignIn(auth_views.LoginView):
    form_class = forms.SignInForm
    template_name = "registration/sign_in.html"


@form_methods
@sensitive_post_parameters()
def change_password(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    form = forms.PasswordChangeForm(user, _posted(request))
    if form.is_valid():
        with form_refusals(form):
            services.set_password(actor=user, user=user, password=form.cleaned_data["new_password1"])
            update_session_auth_hash(request, user)
            messages.success(request, "Your password is changed, and your other sessions are signed out.")
            return redirect("profile")
    return render(request, "registration/change_password.html", {"form": form})


@login_not_required
@form_methods
def request_reset(request: HttpRequest) -> HttpResponse:
    form = forms.ResetRequestForm(_posted(request))
    if form.is_valid():
        with form_refusals(form):
            services.request_password_reset(email=form.cleaned_data["email"], address=client_address(request))
            messages.success(request, "If an account has that e-mail address, a link is on its way to it.")
            return redirect("sign-in")
    return render(request, "registration/request_reset.html", {"form": form})


@method_decorator(form_methods, "dispatch")
class ConfirmReset(auth_views.PasswordResetConfirmView):
    form_class = forms.NewPasswordForm
    template_name = "registration/confirm_reset.html"

    def form_valid(self, form: forms.NewPasswordForm) -> HttpResponse:
        password = form.cleaned_data["new_password1"]
        services.set_password(actor=form.user, user=form.user, password=password, reason="Reset by e-mail")
        del self.request.session[auth_views.INTERNAL_RESET_SESSION_TOKEN]
        messages.success(self.request, "Your password is changed. Sign in with it.")
        return redirect("sign-in")


@form_methods
def profile(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    # A copy, because a model form writes what was typed into its instance, valid or not.
    form = forms.ProfileForm(_posted(request), instance=User.objects.get(pk=user.pk))
    if form.is_valid():
        with form_refusals(form):
            services.update_user(actor=user, user=user, **form.cleaned_data)
            messages.success(request, "Your details are saved.")
            return redirect("profile")
    return _profile_page(request, form=form)


@require_POST
def create_token(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    form = forms.TokenForm(request.POST, prefix="token")
    if form.is_valid():
        with form_refusals(form):
            # Shown in this reply, not after a redirect, so that the secret is never in the session.
            _, secret = services.create_token(actor=user, user=user, name=form.cleaned_data["name"])
            return _profile_page(request, secret=secret)
    return _profile_page(request, token_form=form)


@require_POST
def revoke_token(request: HttpRequest, pk: int) -> HttpResponse:
    user = signed_in(request)
    token = get_object_or_404(ApiToken.objects.visible_to(user), pk=pk)
    services.revoke_token(actor=user, token=token)
    messages.success(request, f"The token “{token.name}” is revoked.")
    return redirect("profile")


def _profile_page(request: HttpRequest, **context: Any) -> HttpResponse:
    user = signed_in(request)
    defaults = {
        "form": forms.ProfileForm(instance=user),
        "token_form": forms.TokenForm(prefix="token"),
        "tokens": ApiToken.objects.visible_to(user),
    }
    return render(request, "core/profile.html", defaults | context)


def _posted(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None


@never_cache
@require_safe
def still_signed_in(request: HttpRequest) -> HttpResponse:
    """A page asks this before it sends a form that has stood for a while."""
    return JsonResponse({"token": get_token(request)})
