"""Each database's own full-text index over `SearchText`.

It lives and dies with that table's rows, so that flushing or restoring leaves nothing stale. SQLite drops triggers
and indexes when a migration rebuilds their table: one that alters `SearchText` or `Entry` has to make them again.
"""

from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

# Facets read these of every result, and an entry's own row is large.
FACETS = "CREATE INDEX search_entry_facets ON catalog_entry (number, status, library_id)"
CREATE = {
    "sqlite": [
        "CREATE VIRTUAL TABLE search_tokens USING fts5(text, content='', columnsize=0, tokenize='ascii')",
        """CREATE TRIGGER search_tokens_removed AFTER DELETE ON catalog_searchtext BEGIN
            INSERT INTO search_tokens (search_tokens, rowid, text) VALUES ('delete', old.entry_id, old.text);
        END""",
        FACETS,
    ],
    "postgresql": [
        "ALTER TABLE catalog_searchtext ADD COLUMN tokens tsvector",
        "ALTER TABLE catalog_searchtext ALTER COLUMN tokens SET STORAGE MAIN",
        "CREATE INDEX search_tokens ON catalog_searchtext USING gin (tokens)",
        FACETS,
    ],
}
DROP = {
    "sqlite": ["DROP TRIGGER search_tokens_removed", "DROP TABLE search_tokens", "DROP INDEX search_entry_facets"],
    "postgresql": ["ALTER TABLE catalog_searchtext DROP COLUMN tokens", "DROP INDEX search_entry_facets"],
}


def create(apps: Apps, editor: BaseDatabaseSchemaEditor) -> None:
    for statement in CREATE[editor.connection.vendor]:
        editor.execute(statement)


def drop(apps: Apps, editor: BaseDatabaseSchemaEditor) -> None:
    for statement in DROP[editor.connection.vendor]:
        editor.execute(statement)


class Migration(migrations.Migration):
    dependencies = [("catalog", "0001_initial")]
    operations = [migrations.RunPython(create, drop)]
