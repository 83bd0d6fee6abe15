import os
import signal

import pytest

from indexer.errors import BuildError
from indexer.processing.pool import BATCH_ITEMS, process_in_order
from indexer.reading.items import ProcessedRecord
from records.raw import Raw

MANY = BATCH_ITEMS * 20


def items(number):
    return (Raw("test", b"x", "in.xml", position) for position in range(1, number + 1))


def stamp_with_pid(batch):
    return [ProcessedRecord(item.file, item.position, str(os.getpid())) for item in batch]


def test_a_small_input_is_done_in_this_process():
    assert {outcome.source_id for outcome in process_in_order(items(50), stamp_with_pid, 2)} == {str(os.getpid())}


def test_a_large_input_is_shared_out_and_comes_back_in_order():
    outcomes = list(process_in_order(items(MANY), stamp_with_pid, 3))
    assert [outcome.position for outcome in outcomes] == list(range(1, MANY + 1))
    pids = {int(outcome.source_id) for outcome in outcomes}
    assert len(pids) == 3
    for pid in pids:
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)


def test_the_input_is_not_read_far_ahead_of_the_output():
    source = items(MANY * 10)
    outcomes = process_in_order(source, stamp_with_pid, 2)
    next(outcomes)
    outcomes.close()
    assert next(source).position < MANY


def test_a_workers_death_is_an_error_that_says_where():
    def die_part_way(batch):
        if batch[0].position == BATCH_ITEMS * 5 + 1:
            os.kill(os.getpid(), signal.SIGKILL)
        return stamp_with_pid(batch)

    with pytest.raises(BuildError, match=r"worker process died near record 1,001 of in\.xml"):
        list(process_in_order(items(MANY), die_part_way, 2))
