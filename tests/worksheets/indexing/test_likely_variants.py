import pytest

from worksheets.indexing import variants


@pytest.mark.parametrize(
    ("kind", "one", "other", "reason"),
    [
        ("name", "Vásquez, Ana", "VASQUEZ ANA", variants.ACCENTS),
        ("name", "Quiroga, Horacio", "Horacio Quiroga", variants.ORDER),
        ("name", "Vásquez, Ana", "Vázquez, Ana", variants.SOUND),
        ("name", "Borges, Jorge Luis", "Borges, J. L.", variants.FULLER),
        ("name", "Vargas Llosa, Mario", "Vargas, Mario", variants.FULLER),
        ("name", "Cortázar, Julio", "Crotázar, Julio", variants.SLIP),
        ("subject", "Cuentos peruanos", "Cuento peruano", variants.PLURAL),
        ("publisher", "Losada", "Editorial Losada, S.A.", variants.FILLER),
    ],
)
def test_a_variant_is_found_with_its_reason(kind, one, other, reason):
    assert variants.likely_variants(kind, [one, "Otra cosa", other]) == [(one, other, reason)]


@pytest.mark.parametrize(
    ("kind", "one", "other"),
    [
        ("name", "Borges, Jorge Luis", "Borges, Norah"),
        ("name", "Rodríguez, A.", "Rodríguez, B."),
        ("name", "García Lorca, Federico", "García Pérez, Federico"),
        ("subject", "Historia siglo XIX", "Historia siglo XX"),
        ("series", "Cuadernos 1980", "Cuadernos 1981"),
    ],
)
def test_what_one_word_initial_or_number_tells_apart_is_no_variant(kind, one, other):
    assert variants.likely_variants(kind, [one, other]) == []
