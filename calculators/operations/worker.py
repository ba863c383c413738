"""gunicorn's threaded worker, made to finish one quick request before it takes the next.

The stock worker takes whatever arrives. Two requests then share one interpreter lock, and each waits for it again after
every query, while another worker may stand idle.
"""

from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Any

from gunicorn.workers.gthread import ThreadWorker

HEAD_START_SECONDS = 0.1
"""A request that takes longer is likely waiting, as for a PDF, and no longer holds the others back."""


class _Pool(ThreadPoolExecutor):
    latest: Future[Any] | None = None

    def submit(self, *args: Any, **kwargs: Any) -> Future[Any]:
        self.latest = super().submit(*args, **kwargs)
        return self.latest


class Worker(ThreadWorker):
    def get_thread_pool(self) -> _Pool:
        return _Pool(self.cfg.threads)

    def wait_for_and_dispatch_events(self, timeout: float) -> None:
        latest, self.tpool.latest = self.tpool.latest, None
        if latest:
            wait([latest], HEAD_START_SECONDS)
        super().wait_for_and_dispatch_events(timeout)
