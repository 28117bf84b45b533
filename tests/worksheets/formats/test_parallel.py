from itertools import count, islice
from operator import attrgetter, neg

from tests.worksheets.formats.files import BOOKS, records, source_of, written
from worksheets.formats.parallel import map_source, ordered_map


def test_results_come_in_order_without_the_values_being_read_to_their_end():
    results = ordered_map(neg, count())
    assert list(islice(results, 3000)) == [-number for number in range(3000)]
    results.close()


def test_a_source_decodes_its_pieces_in_other_processes(tmp_path):
    source = source_of(tmp_path, written(records(BOOKS), "marc"))
    assert list(ordered_map(source.decode, source.pieces())) == list(source)


def test_work_resumes_after_a_position(tmp_path):
    source = source_of(tmp_path, written(records(BOOKS), "marc"))
    assert list(map_source(attrgetter("position"), source, after=1)) == [2, 3]
