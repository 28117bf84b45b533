"""Files in and out: one module a format, behind `reading`, `writing` and `parallel`.

Reading (`reading`, `items`)

    source = open_source(path_or_paths, manual, encoding=None, mapping=None)   # InputError if unusable

Several paths are one source: a master with its .xrf and .fdt, or the volumes of an FCC file. A zip may hold them.
`mapping` is a `worksheets.mappings.table.Table`; a spreadsheet without one gets a guessed table.

    source.format, source.format_name, source.encoding, source.size, source.manual
    source.mapping      # the table in use; a guessed one has no rows if no column was recognised
    source.choices      # EncodingChoice(encoding, name, samples), best first; empty unless the encoding is doubtful
    source.notices      # Texts about the file as a whole
    source.faults       # Texts that say the file is incomplete
    source.mappable     # whether an equivalence table applies to it

    for item in source:     # in the file's order, in constant memory
        Entry(position, offset, record, number, repairs, losses)    # `record` is in `source.manual`'s tags, NFC
        Rejection(position, offset, cause, data, number)

`position` counts from 1, `offset` runs up to `source.size`, and `number` is the MFN where the file keeps one.
Iterating is `map(source.decode, source.pieces())`. Cutting is cheap; a source and its pieces can be pickled.

Both cores (`parallel`)

    map_source(work, source, after=0)           # work(item) for each item past position `after`, in order
    ordered_map(work, values, spread=True)      # the same for anything else

`work` and its results must be picklable: a module's function, or a `functools.partial` of one.

Writing (`writing`)

    FORMATS[name]       # Format(name: Text, extension, media_type, encodings)
    target = Target(name, manual_id, encoding="", mapping=None, sender="")    # picklable; InputError if unusable
    target.notices      # such as "written as MARC 21"
    with target.writer(binary_stream) as writer:
        encoded = target.encode(record, context)    # converts from `context.manual`; may run in another process
        writer.add(encoded)                         # skips a refused record
        encoded.losses, encoded.refusal             # Losses; a Text with the way out, or None
    writer.count, writer.extension                  # "zip" where FCC volumes were packed together

Equivalence tables are in `worksheets.mappings`.
"""
