# Catalis keeps MARC 21 tag for tag, with the leader in 905-919 and # for a blank: as the manual itself does in ISIS.
manual: marc21
same_tags: true
rows: []
