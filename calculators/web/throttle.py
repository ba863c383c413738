"""Rate limits that all the servers of a site share."""

import hashlib
import time

from django.core.cache import cache


def over_limit(subject: str, limit: int, seconds: int) -> bool:
    """Count one more action by `subject`, and tell whether it has made more than `limit` in this period."""
    key = f"throttle:{hashlib.sha256(subject.encode()).hexdigest()}:{int(time.time() // seconds)}"
    count = cache.get(key, 0)
    if count >= limit:
        return True
    cache.set(key, count + 1, seconds)
    return False
