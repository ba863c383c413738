"""What the tests' own servers on 127.0.0.1 need."""

import socket
import subprocess
import time

CERTIFICATE = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost -addext subjectAltName=DNS:localhost"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def wait_for(port):
    for _ in range(300):
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    raise TimeoutError(f"Nothing listens on port {port}")


def write_certificate(folder):
    """A self-signed one for localhost. Returns its file and its key's."""
    certificate, key = folder / "certificate.pem", folder / "key.pem"
    files = ["-keyout", key, "-out", certificate]
    subprocess.run(["openssl", *CERTIFICATE.split(), *files], check=True, capture_output=True)
    return certificate, key
