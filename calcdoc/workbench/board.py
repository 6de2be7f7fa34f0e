"""What the browser is to show, topic by topic. Whoever asks can wait for news."""

import threading


class Board:
    def __init__(self) -> None:
        self._topics: dict[str, tuple[int, object]] = {}
        self._news = threading.Condition()
        self.version = 0

    def post(self, **topics: object) -> None:
        """They appear together. A topic that reads as before is no news."""
        with self._news:
            for name, value in topics.items():
                if name not in self._topics or self._topics[name][1] != value:
                    self.version += 1
                    self._topics[name] = self.version, value
            self._news.notify_all()

    def since(self, version: int, patience: float = 0) -> dict[str, object]:
        with self._news:
            self._news.wait_for(lambda: self.version > version, patience)
            news = {name: value for name, (at, value) in self._topics.items() if at > version}
            return {"version": self.version, **news}
