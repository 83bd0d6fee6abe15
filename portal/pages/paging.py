from typing import NamedTuple


class Paging(NamedTuple):
    page: int
    per_page: int
    total: int  # Of the items that can be paged to.

    @property
    def start(self) -> int:
        return (self.page - 1) * self.per_page

    @property
    def last(self) -> int:
        return max(1, -(-self.total // self.per_page))

    @property
    def numbers(self) -> list[int | None]:
        """The ends and the neighbourhood of this page, with None for each gap."""
        near = range(max(1, self.page - 2), min(self.last, self.page + 2) + 1)
        found: list[int | None] = []
        for number in sorted({1, *near, self.last}):
            found += [number] if number == 1 or number - 1 in found else [None, number]
        return found
