"""Each database's own full-text index over `SearchText`, and what keeps `SearchFacts` in step with entries.

The index lives and dies with its table's rows, so that flushing or restoring leaves nothing stale. SQLite
drops triggers when a migration rebuilds their table: one that alters either of those or `Entry` has to drop them
first and make them again.
"""

from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

WHEN_MOVED = """CREATE TRIGGER search_facts_follow AFTER UPDATE OF status, library_id ON catalog_entry FOR EACH ROW
    WHEN (old.status <> new.status OR old.library_id <> new.library_id)"""
FOLLOW = "UPDATE catalog_searchfacts SET status = new.status, library_id = new.library_id WHERE entry_id = new.number"
CREATE = {
    "sqlite": [
        "CREATE VIRTUAL TABLE search_tokens USING fts5(text, content='', columnsize=0, tokenize='ascii')",
        """CREATE TRIGGER search_tokens_removed AFTER DELETE ON catalog_searchtext BEGIN
            INSERT INTO search_tokens (search_tokens, rowid, text) VALUES ('delete', old.entry_id, old.text);
        END""",
        f"{WHEN_MOVED} BEGIN {FOLLOW}; END",
    ],
    "postgresql": [
        "ALTER TABLE catalog_searchtext ADD COLUMN tokens tsvector",
        # Each match visits its row for the number alone, so all else is kept out of the row, and uncompressed.
        "ALTER TABLE catalog_searchtext SET (toast_tuple_target = 128)",
        *(f"ALTER TABLE catalog_searchtext ALTER {own} SET STORAGE EXTERNAL" for own in ("text", "counted", "tokens")),
        # The planner does not know that fetching a vector from there is slow. This function tells it so, and
        # without statistics no word looks common enough for it to read them all instead of the index.
        """CREATE OR REPLACE FUNCTION search_vector(tsvector) RETURNS tsvector
            LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'BEGIN RETURN $1; END'""",
        "CREATE INDEX search_tokens ON catalog_searchtext USING gin (search_vector(tokens))",
        "ALTER INDEX search_tokens ALTER 1 SET STATISTICS 0",
        "ALTER TABLE catalog_searchtext ALTER tokens SET STATISTICS 0",
        f"""CREATE OR REPLACE FUNCTION search_facts_follow() RETURNS trigger LANGUAGE plpgsql
            AS $$ BEGIN {FOLLOW}; RETURN NULL; END $$""",
        f"{WHEN_MOVED} EXECUTE FUNCTION search_facts_follow()",
    ],
}
DROP = {
    "sqlite": ["DROP TRIGGER search_tokens_removed", "DROP TABLE search_tokens", "DROP TRIGGER search_facts_follow"],
    "postgresql": [
        "ALTER TABLE catalog_searchtext DROP COLUMN tokens",
        "DROP FUNCTION search_vector, search_facts_follow CASCADE",
    ],
}


def create(apps: Apps, editor: BaseDatabaseSchemaEditor) -> None:
    for statement in CREATE[editor.connection.vendor]:
        editor.execute(statement, None)


def drop(apps: Apps, editor: BaseDatabaseSchemaEditor) -> None:
    for statement in DROP[editor.connection.vendor]:
        editor.execute(statement, None)


class Migration(migrations.Migration):
    dependencies = [("catalog", "0001_initial")]
    operations = [migrations.RunPython(create, drop)]
