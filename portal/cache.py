"""Remembers answers about one generation. A generation never changes, so nothing here goes stale."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from typing import Any, TypeVar

T = TypeVar("T")


class Cache:
    """Forgets the least recently used answers once their weights come to more than its capacity."""

    def __init__(self, capacity: int) -> None:
        self._room = self._capacity = capacity
        self._answers: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()
        self._coming: dict[Hashable, Future[Any]] = {}
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> Any:
        with self._lock:
            if key not in self._answers:
                return None
            self._answers.move_to_end(key)
            return self._answers[key][0]

    def put(self, key: Hashable, answer: Any, weight: int) -> None:
        with self._lock:
            if key in self._answers or weight > self._capacity:
                return
            self._answers[key] = (answer, weight)
            self._room -= weight
            while self._room < 0:
                self._room += self._answers.popitem(last=False)[1][1]

    def get_or_compute(self, key: Hashable, compute: Callable[[], T], weigh: Callable[[T], int] = lambda _: 1) -> T:
        """Threads that ask while an answer is being worked out wait for that one, and share its failure too."""
        answer: T | None = self.get(key)
        if answer is not None:
            return answer
        ours: Future[T] = Future()
        theirs: Future[T] = self._coming.setdefault(key, ours)
        if theirs is not ours:
            return theirs.result()
        try:
            answer = compute()
            self.put(key, answer, weigh(answer))
            ours.set_result(answer)
            return answer
        except BaseException as error:
            ours.set_exception(error)
            raise
        finally:
            del self._coming[key]
