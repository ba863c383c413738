import pytest


@pytest.fixture
def password():
    return "шестерня-и-колесо"


@pytest.fixture
def student(django_user_model, password):
    return django_user_model.objects.create_user("student", "student@example.org", password)


@pytest.fixture
def signup_form(password):
    names = {"last_name": "Тестова", "first_name": "Анна Игоревна"}
    return {"username": "анна", **names, "password1": password, "password2": password}
