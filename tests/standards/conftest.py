import pytest

from tests.standards.support import as_shown


@pytest.fixture
def submit(admin_client):
    def post(url, **changes):
        return admin_client.post(url, as_shown(admin_client.get(url).context["adminform"].form) | changes)

    return post
