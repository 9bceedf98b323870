"""Why a whole list cannot be used."""


class ListError(Exception):
    """It has the key of an error's text, and the words for that."""

    def __init__(self, key: str, **words: str) -> None:
        super().__init__(key)
        self.key, self.words = key, words
