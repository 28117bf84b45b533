from codelists.text import Text


class InputError(ValueError):
    """Something a user gave cannot be used. The message names the cause, in the user's words."""

    def __init__(self, message: Text) -> None:
        super().__init__(message)
        self.message = message
