"""What a request can get wrong. Each message is a sentence for the reader."""


class BadParameter(Exception):
    def __init__(self, parameter: str, problem: str) -> None:
        super().__init__(f"{parameter}: {problem}")
        self.parameter = parameter
        self.problem = problem


class OverLimit(BadParameter):
    """More than a page can give. An export can."""


class NoCatalogue(Exception):
    """Nothing has been published under the catalogue's name."""
