"""Equivalence tables: a library's own ISIS tags or spreadsheet columns, onto a manual and back.

    table.Table(manual, rows, name, ...)    # .to_json(), Table.from_json(data): InputError if malformed
    table.Row(source, target, part, ...)    # Row("16", "100$a"), Row("Año", "008/07", transform="year")
    transforms.TRANSFORMS[id].name          # the choices for `Row.transform`
    shipped.names(), shipped.load(name_or_path), shipped.TITLES[name]
    profile.profile(source)                 # [Column(source, name, records, samples, parts)] for a mapping page
    guessing.guess(headers)                 # a table onto MARC 21
    guessing.guess_by_names(columns)        # the same for a profile, by its headers or its .fdt names
    suiting.suggestion(source)              # the name of the shipped table that suits an ISIS file, or ""
    importing.apply(table, record, manual)  # `record` is `source.as_filed(piece).record`; gives a Conversion
    exporting.reverse(table, record, context)

A table's targets are in the tags of `table.manual`; records reach any other manual by its crosswalk. What a
table does not place is kept in a local field (`keeping`), reported as a Loss, and restored by `reverse`.
Reading and writing take a table as `mapping`, and call `apply` and `reverse` themselves.
"""
