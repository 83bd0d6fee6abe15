import threading
import time

import pytest

from engine import bulk
from engine.bulk import BulkWriter
from engine.errors import DiskFull, EngineError, EngineUnavailable, Missing
from tests.engine.books import MAPPINGS, book, eventually, years
from tests.proxy import BUSY, drop, drop_answer, fail_items, full_disk, rewrite, too_many_requests

IDS = [str(number) for number in range(30)]


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(bulk, "BATCH_BYTES", 400)
    monkeypatch.setattr(bulk, "PAUSES", (0.01,) * 4)


@pytest.fixture
def index(generations):
    return generations.create(MAPPINGS, {})


def write(engine, index, before=lambda: None):
    with BulkWriter(engine, index) as writer:
        before()
        for id in IDS:
            writer.put(id, book(id))


def test_passing_trouble_loses_nothing(engine, proxy, proxied, index):
    faults = (too_many_requests, drop_answer, fail_items(429, BUSY, ids=IDS[::2]))
    rules = [proxy.inject(fault, path="_bulk", times=1) for fault in faults]
    write(proxied, index)
    assert [rule.hits for rule in rules] == [1, 1, 1]
    assert set(years(engine, index)) == set(IDS)


def test_lasting_trouble_is_named(proxy, proxied, index):
    for fault, kind, message in [
        (too_many_requests, EngineUnavailable, "overloaded and answered 429"),
        (fail_items(429, BUSY, ids=["7"]), EngineUnavailable, "queue is full"),
        (fail_items(ids=["29"]), EngineError, r"refused record 29 \(failed to parse\)"),
        (full_disk, DiskFull, "disk is full"),
        (drop, EngineUnavailable, "cannot be reached"),
        (rewrite(lambda answer: answer["items"].pop()), EngineError, "records sent to it"),
    ]:
        proxy.heal()
        proxy.inject(fault, path="_bulk")
        with pytest.raises(kind, match=message):
            write(proxied, index)


def test_the_engines_own_refusals_are_understood(engine, index):
    with pytest.raises(EngineError, match=r"record bad .*MDCC"), BulkWriter(engine, index) as writer:
        writer.put("bad", book("bad", "MDCC"))
    block = {"index.blocks.read_only_allow_delete": True}
    with pytest.raises(DiskFull):
        write(engine, index, before=lambda: engine.request("PUT", f"/{index}/_settings", block))


def test_the_last_word_on_an_id_wins_even_when_a_batch_is_slow(engine, proxy, proxied, index):
    proxy.inject(lambda request, forward: time.sleep(0.3) or forward(request), path="_bulk", times=1)
    with BulkWriter(proxied, index) as writer:
        for year in range(1700, 1720):
            writer.put("a", book("a", year))
        writer.put("b", book("b"))
        writer.delete("b")
        writer.delete("c")
        writer.put("c", b'{\n"id": "c",\r\n"year": 1800\n}\n')
        writer.delete("never there")
    assert years(engine, index) == {"a": 1719, "c": 1800}


def test_a_stalled_engine_holds_the_caller_back(proxy, proxied, index):
    released = threading.Event()
    rule = proxy.inject(lambda request, forward: released.wait() and forward(request), path="_bulk")
    taken = []

    def feed():
        with BulkWriter(proxied, index) as writer:
            for number in range(100):
                writer.put(str(number), book("x"))
                taken.append(number)

    feeder = threading.Thread(target=feed)
    feeder.start()
    try:
        eventually(lambda: rule.hits == bulk.SENDERS)
        feeder.join(0.2)
        assert 16 <= len(taken) <= 40
    finally:
        released.set()
        feeder.join()
    assert len(taken) == 100


def test_a_deleted_index_is_not_brought_back(engine, generations, index):
    with pytest.raises(Missing, match="deleted while"):
        write(engine, index, before=lambda: generations.discard(index))
    with pytest.raises(Missing):
        write(engine, index)
    assert engine.request("GET", f"/{index}*/_alias") == {}


def test_an_impossible_id_is_named(engine, index):
    with BulkWriter(engine, index) as writer:
        for id in ("", "é" * 257, "\ud800"):
            with pytest.raises(EngineError, match="cannot be stored"):
                writer.put(id, b"{}")
