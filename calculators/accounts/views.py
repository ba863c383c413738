from typing import Any
from urllib.parse import urlsplit

from axes.utils import reset as lift_lockout
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth import views as auth
from django.contrib.auth.mixins import LoginRequiredMixin
from django.contrib.auth.models import User
from django.contrib.messages.views import SuccessMessageMixin
from django.db import IntegrityError, transaction
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse_lazy
from django.utils.decorators import method_decorator
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.generic import FormView, UpdateView

from calculators.accounts import administrator
from calculators.accounts.forms import ProfileForm, ResetForm, SignInForm, SignUpForm
from calculators.accounts.sessions import USER_BACKEND
from calculators.web.clients import client_address
from calculators.web.throttle import over_limit

HOUR = 3600
SIGN_UPS_PER_ADDRESS = 500  # an hour: a whole year of students may share the university's address
RESETS_PER_ADDRESS = 100
RESETS_PER_MAILBOX = 5
TOO_MANY = _("There have been too many such requests. Try again in an hour.")


def _refuse(view: FormView, form: Any) -> HttpResponse:
    form.add_error(None, TOO_MANY)
    return view.render_to_response(view.get_context_data(form=form), status=429)


class SignIn(auth.LoginView):
    template_name = "accounts/login.html"
    form_class = SignInForm


@method_decorator(never_cache, name="dispatch")
class SignUp(auth.RedirectURLMixin, FormView):
    template_name = "accounts/signup.html"
    form_class = SignUpForm
    next_page = settings.LOGIN_REDIRECT_URL

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(next=self.get_redirect_url(), **kwargs)

    def form_valid(self, form: SignUpForm) -> HttpResponse:
        if over_limit(f"sign-up {client_address(self.request)}", SIGN_UPS_PER_ADDRESS, HOUR):
            return _refuse(self, form)
        user = form.save(commit=False)
        try:
            with transaction.atomic():
                self.store(user)
        except IntegrityError:  # a double click, or a namesake in the same moment
            form.add_error("username", user.unique_error_message(User, ["username"]))
            return self.form_invalid(form)
        login(self.request, user, backend=USER_BACKEND)
        return redirect(self.get_success_url())

    def store(self, user: User) -> None:
        user.save()


class CreateAdministrator(SignUp):
    template_name = "accounts/setup.html"
    next_page = "courses:home"

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not administrator.is_valid(kwargs["token"]):
            raise Http404
        return super().dispatch(request, *args, **kwargs)

    def store(self, user: User) -> None:
        if not administrator.appoint(user, self.kwargs["token"]):
            raise Http404


class Profile(LoginRequiredMixin, SuccessMessageMixin, UpdateView):
    template_name = "accounts/profile.html"
    form_class = ProfileForm
    context_object_name = "account"
    success_url = reverse_lazy("accounts:profile")
    success_message = _("Your profile is saved.")

    def get_object(self, queryset: Any = None) -> User:
        # A copy, or a refused name would show in the header.
        return User.objects.get(username=self.request.user.get_username())


class ChangePassword(SuccessMessageMixin, auth.PasswordChangeView):
    template_name = "accounts/password.html"
    success_url = reverse_lazy("accounts:profile")
    success_message = _("Your password is changed.")


class RequestReset(FormView):
    template_name = "accounts/reset.html"
    form_class = ResetForm

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(email_enabled=settings.EMAIL_ENABLED, **kwargs)

    def form_valid(self, form: Any) -> HttpResponse:
        if not settings.EMAIL_ENABLED:
            return self.form_invalid(form)
        if over_limit(f"reset {client_address(self.request)}", RESETS_PER_ADDRESS, HOUR) or over_limit(
            f"reset {form.cleaned_data['email'].casefold()}", RESETS_PER_MAILBOX, HOUR
        ):
            return _refuse(self, form)
        site = urlsplit(settings.SITE_URL)  # not the request's Host, which its sender chooses
        form.save(
            domain_override=site.netloc,
            use_https=site.scheme == "https",
            subject_template_name="accounts/reset_subject.txt",
            email_template_name="accounts/reset_letter.txt",
        )
        messages.success(self.request, _("If an account has this address, a letter with a link is on its way to it."))
        return redirect("accounts:login")


class ConfirmReset(SuccessMessageMixin, auth.PasswordResetConfirmView):
    template_name = "accounts/password.html"
    success_url = reverse_lazy("accounts:login")
    success_message = _("Your password is changed.")

    def form_valid(self, form: Any) -> HttpResponse:
        lift_lockout(username=form.user.get_username())
        return super().form_valid(form)
