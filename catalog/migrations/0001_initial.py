import django.contrib.auth.models
import django.contrib.auth.validators
import django.core.validators
import django.db.models.deletion
import django.db.models.expressions
import django.db.models.functions.comparison
import django.db.models.functions.text
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import catalog.models.accounts
import catalog.models.printing
import catalog.models.search


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("auth", "0012_alter_user_first_name_max_length"),
    ]

    operations = [
        migrations.CreateModel(
            name="Entry",
            fields=[
                ("manual_id", models.CharField(max_length=40)),
                ("worksheet_id", models.CharField(blank=True, max_length=80)),
                ("fields", models.JSONField()),
                ("number", models.BigIntegerField(primary_key=True, serialize=False)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("draft", "Draft"),
                            ("submitted", "Submitted"),
                            ("returned", "Returned"),
                            ("approved", "Approved"),
                        ],
                        default="draft",
                        max_length=10,
                    ),
                ),
                ("version", models.PositiveIntegerField(default=1)),
                ("approved_version", models.PositiveIntegerField(null=True)),
                ("assists", models.JSONField(default=list)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("updated_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("deleted_at", models.DateTimeField(null=True)),
                ("title", models.TextField(blank=True)),
                ("author", models.TextField(blank=True)),
                ("publication", models.TextField(blank=True)),
                ("year", models.CharField(blank=True, max_length=4)),
                ("call_number", models.TextField(blank=True)),
                ("errors", models.PositiveIntegerField(default=0)),
                ("warnings", models.PositiveIntegerField(default=0)),
            ],
        ),
        migrations.CreateModel(
            name="BackupSchedule",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "days",
                    models.PositiveSmallIntegerField(
                        choices=[(1, "Every day"), (7, "Every week"), (0, "Never")],
                        default=1,
                        verbose_name="make a backup",
                    ),
                ),
                (
                    "hour",
                    models.PositiveSmallIntegerField(
                        choices=[
                            (0, "00:00"),
                            (1, "01:00"),
                            (2, "02:00"),
                            (3, "03:00"),
                            (4, "04:00"),
                            (5, "05:00"),
                            (6, "06:00"),
                            (7, "07:00"),
                            (8, "08:00"),
                            (9, "09:00"),
                            (10, "10:00"),
                            (11, "11:00"),
                            (12, "12:00"),
                            (13, "13:00"),
                            (14, "14:00"),
                            (15, "15:00"),
                            (16, "16:00"),
                            (17, "17:00"),
                            (18, "18:00"),
                            (19, "19:00"),
                            (20, "20:00"),
                            (21, "21:00"),
                            (22, "22:00"),
                            (23, "23:00"),
                        ],
                        default=2,
                        verbose_name="at this hour",
                    ),
                ),
                (
                    "keep",
                    models.PositiveSmallIntegerField(
                        default=14,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(365),
                        ],
                        verbose_name="how many to keep",
                    ),
                ),
                ("started_at", models.DateTimeField(default=django.utils.timezone.now, editable=False)),
            ],
        ),
        migrations.CreateModel(
            name="Library",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=200, verbose_name="name")),
                (
                    "code",
                    models.CharField(
                        help_text="How records and copies name this library.",
                        max_length=30,
                        unique=True,
                        verbose_name="code",
                    ),
                ),
                (
                    "manual",
                    models.CharField(
                        choices=catalog.models.accounts.manual_choices, max_length=40, verbose_name="cataloguing manual"
                    ),
                ),
                ("reviews", models.BooleanField(default=True, verbose_name="records wait for a supervisor's approval")),
                ("severities", models.JSONField(blank=True, default=dict, editable=False)),
            ],
            options={
                "verbose_name": "library",
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="Sharing",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("enabled", models.BooleanField(default=False, editable=False)),
                ("name", models.CharField(max_length=200, verbose_name="name of the public catalogue")),
                (
                    "email",
                    models.EmailField(
                        help_text="OAI-PMH requires one, and anyone can read it.",
                        max_length=254,
                        verbose_name="contact address",
                    ),
                ),
                (
                    "namespace",
                    models.CharField(
                        help_text="Harvesters know each record by it. If it changes, they take every record for a new one.",
                        max_length=200,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[a-zA-Z][a-zA-Z0-9-]*(?:\\.[a-zA-Z][a-zA-Z0-9-]*)+\\Z",
                                "Type a domain name, such as biblioteca.example.org.",
                            )
                        ],
                        verbose_name="domain for identifiers",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="SignInAttempt",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("username", models.CharField(max_length=150)),
                ("address", models.CharField(max_length=64)),
                ("created_at", models.DateTimeField(db_index=True, default=django.utils.timezone.now)),
            ],
        ),
        migrations.CreateModel(
            name="TallyNote",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.BigIntegerField(db_index=True)),
                ("counted", models.TextField()),
                ("gained", models.BooleanField()),
            ],
        ),
        migrations.CreateModel(
            name="Target",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=100, unique=True, verbose_name="name")),
                (
                    "protocol",
                    models.CharField(
                        choices=[("1.1", "SRU 1.1"), ("1.2", "SRU 1.2"), ("2.0", "SRU 2.0"), ("z3950", "Z39.50")],
                        default="1.1",
                        max_length=5,
                        verbose_name="protocol",
                    ),
                ),
                (
                    "address",
                    models.CharField(
                        help_text="SRU: https://server/database. Z39.50: server:port/database.",
                        max_length=300,
                        verbose_name="address",
                    ),
                ),
                ("enabled", models.BooleanField(default=True, verbose_name="offer it to cataloguers")),
                (
                    "seconds",
                    models.PositiveSmallIntegerField(
                        default=10,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(30),
                        ],
                        verbose_name="seconds to wait",
                    ),
                ),
                (
                    "isbn_index",
                    models.CharField(
                        blank=True,
                        help_text="If blank: bath.isbn (SRU), 7 (Z39.50).",
                        max_length=40,
                        verbose_name="ISBN index",
                    ),
                ),
                (
                    "title_index",
                    models.CharField(
                        blank=True,
                        help_text="If blank: dc.title (SRU), 4 (Z39.50).",
                        max_length=40,
                        verbose_name="title index",
                    ),
                ),
                (
                    "author_index",
                    models.CharField(
                        blank=True,
                        help_text="If blank: dc.creator (SRU), 1003 (Z39.50).",
                        max_length=40,
                        verbose_name="author index",
                    ),
                ),
                (
                    "schema",
                    models.CharField(
                        blank=True,
                        help_text="If blank: marcxml (SRU), usmarc (Z39.50).",
                        max_length=100,
                        verbose_name="record schema or syntax",
                    ),
                ),
                (
                    "encoding",
                    models.CharField(
                        blank=True,
                        choices=[("", "Automatic"), ("marc8", "MARC-8"), ("cp1252", "Windows-1252, ISO 8859-1")],
                        max_length=10,
                        verbose_name="Z39.50 character set",
                    ),
                ),
                ("username", models.CharField(blank=True, max_length=100, verbose_name="user at that catalogue")),
                ("password", models.CharField(blank=True, max_length=100, verbose_name="password at that catalogue")),
            ],
            options={
                "verbose_name": "catalogue",
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="User",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("password", models.CharField(max_length=128, verbose_name="password")),
                ("last_login", models.DateTimeField(blank=True, null=True, verbose_name="last login")),
                (
                    "is_superuser",
                    models.BooleanField(
                        default=False,
                        help_text="Designates that this user has all permissions without explicitly assigning them.",
                        verbose_name="superuser status",
                    ),
                ),
                (
                    "username",
                    models.CharField(
                        error_messages={"unique": "A user with that username already exists."},
                        help_text="Required. 150 characters or fewer. Letters, digits and @/./+/-/_ only.",
                        max_length=150,
                        unique=True,
                        validators=[django.contrib.auth.validators.UnicodeUsernameValidator()],
                        verbose_name="username",
                    ),
                ),
                ("first_name", models.CharField(blank=True, max_length=150, verbose_name="first name")),
                ("last_name", models.CharField(blank=True, max_length=150, verbose_name="last name")),
                ("email", models.EmailField(blank=True, max_length=254, verbose_name="email address")),
                (
                    "is_staff",
                    models.BooleanField(
                        default=False,
                        help_text="Designates whether the user can log into this admin site.",
                        verbose_name="staff status",
                    ),
                ),
                (
                    "is_active",
                    models.BooleanField(
                        default=True,
                        help_text="Designates whether this user should be treated as active. Unselect this instead of deleting accounts.",
                        verbose_name="active",
                    ),
                ),
                ("date_joined", models.DateTimeField(default=django.utils.timezone.now, verbose_name="date joined")),
                (
                    "role",
                    models.CharField(
                        choices=[
                            ("cataloguer", "Cataloguer"),
                            ("supervisor", "Supervisor"),
                            ("admin", "Administrator"),
                        ],
                        default="cataloguer",
                        max_length=12,
                        verbose_name="role",
                    ),
                ),
                (
                    "initials",
                    models.CharField(
                        blank=True,
                        help_text="Some manuals sign each record with them.",
                        max_length=8,
                        verbose_name="initials",
                    ),
                ),
                (
                    "groups",
                    models.ManyToManyField(
                        blank=True,
                        help_text="The groups this user belongs to. A user will get all permissions granted to each of their groups.",
                        related_name="user_set",
                        related_query_name="user",
                        to="auth.group",
                        verbose_name="groups",
                    ),
                ),
                (
                    "user_permissions",
                    models.ManyToManyField(
                        blank=True,
                        help_text="Specific permissions for this user.",
                        related_name="user_set",
                        related_query_name="user",
                        to="auth.permission",
                        verbose_name="user permissions",
                    ),
                ),
                (
                    "last_library",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="catalog.library",
                    ),
                ),
                (
                    "libraries",
                    models.ManyToManyField(
                        blank=True, related_name="members", to="catalog.library", verbose_name="libraries"
                    ),
                ),
            ],
            options={
                "verbose_name": "user",
                "verbose_name_plural": "users",
                "abstract": False,
            },
            managers=[
                ("objects", django.contrib.auth.models.UserManager()),
            ],
        ),
        migrations.CreateModel(
            name="Act",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("text", models.TextField()),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "actor",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-pk"],
            },
        ),
        migrations.CreateModel(
            name="Assessment",
            fields=[
                ("library_id", models.BigIntegerField()),
                ("cataloguer_id", models.BigIntegerField()),
                ("manual_id", models.CharField(max_length=40)),
                ("worksheet_id", models.CharField(max_length=80)),
                ("edition", models.CharField(max_length=12)),
                (
                    "entry",
                    models.OneToOneField(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        primary_key=True,
                        serialize=False,
                        to="catalog.entry",
                    ),
                ),
                ("month", models.CharField(max_length=7)),
                ("findings", models.TextField()),
                ("tags", models.TextField()),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="SearchText",
            fields=[
                (
                    "entry",
                    catalog.models.search.RowNumberField(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="search_text",
                        serialize=False,
                        to="catalog.entry",
                    ),
                ),
                ("text", models.TextField()),
                ("counted", models.TextField()),
            ],
        ),
        migrations.AddField(
            model_name="entry",
            name="created_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="entries",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.CreateModel(
            name="Batch",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("kind", models.CharField(max_length=20)),
                ("description", models.TextField()),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("undone_at", models.DateTimeField(null=True)),
                (
                    "author",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-pk"],
            },
        ),
        migrations.CreateModel(
            name="Comment",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("tag", models.TextField()),
                ("occurrence", models.PositiveIntegerField(default=0)),
                ("field", models.JSONField(null=True)),
                ("text", models.TextField()),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("resolved_at", models.DateTimeField(null=True)),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "entry",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="comments", to="catalog.entry"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="Counter",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("scope", models.CharField(blank=True, max_length=40)),
                ("prefix", models.CharField(blank=True, max_length=80)),
                ("last", models.BigIntegerField(default=0)),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("scope", "prefix"), name="one_counter_a_series")],
            },
        ),
        migrations.CreateModel(
            name="DistinctHeadings",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("name", "Names"),
                            ("subject", "Subjects"),
                            ("series", "Series titles"),
                            ("publisher", "Publishers"),
                        ],
                        max_length=10,
                    ),
                ),
                ("first", models.TextField()),
                ("second", models.TextField()),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("kind", "first", "second"), name="one_verdict_a_pair")],
            },
        ),
        migrations.CreateModel(
            name="Draft",
            fields=[
                ("token", models.UUIDField(primary_key=True, serialize=False)),
                ("title", models.TextField(blank=True)),
                ("form_data", models.TextField()),
                ("sequence", models.BigIntegerField(default=0)),
                ("pending", models.BooleanField(default=True)),
                ("saved_fields", models.JSONField(null=True)),
                ("updated_at", models.DateTimeField(auto_now=True)),
                (
                    "entry",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="drafts",
                        to="catalog.entry",
                    ),
                ),
                (
                    "owner",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="drafts", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "ordering": ["-updated_at"],
            },
        ),
        migrations.CreateModel(
            name="HeadingTally",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("key", catalog.models.search.KeyField()),
                ("text", catalog.models.search.KeyField()),
                ("records", models.IntegerField()),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("name", "Names"),
                            ("subject", "Subjects"),
                            ("series", "Series titles"),
                            ("publisher", "Publishers"),
                        ],
                        max_length=10,
                    ),
                ),
            ],
            options={
                "indexes": [models.Index(fields=["kind", "key", "text"], name="catalog_hea_kind_b85a4d_idx")],
            },
        ),
        migrations.CreateModel(
            name="Job",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("title", models.TextField()),
                ("function", models.CharField(max_length=200)),
                ("arguments", models.JSONField(default=dict)),
                ("language", models.CharField(max_length=10)),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("waiting", "Waiting"),
                            ("running", "Running"),
                            ("done", "Finished"),
                            ("failed", "Failed"),
                        ],
                        default="waiting",
                        max_length=10,
                    ),
                ),
                ("attempt", models.PositiveIntegerField(default=0)),
                ("done", models.BigIntegerField(default=0)),
                ("total", models.BigIntegerField(default=0)),
                ("checkpoint", models.JSONField(default=dict)),
                ("message", models.TextField(blank=True)),
                ("file_name", models.CharField(blank=True, max_length=200)),
                ("next_url", models.TextField(blank=True)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("alive_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "owner",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="jobs",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-pk"],
            },
        ),
        migrations.CreateModel(
            name="PrintSettings",
            fields=[
                (
                    "library",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="+",
                        serialize=False,
                        to="catalog.library",
                    ),
                ),
                (
                    "paper",
                    models.CharField(
                        choices=[("a4", "A4"), ("letter", "Letter paper")],
                        default="a4",
                        max_length=10,
                        verbose_name="paper",
                    ),
                ),
                (
                    "card_width",
                    models.FloatField(
                        default=125,
                        validators=[
                            django.core.validators.MinValueValidator(90),
                            django.core.validators.MaxValueValidator(200),
                        ],
                        verbose_name="width",
                    ),
                ),
                (
                    "card_height",
                    models.FloatField(
                        default=75,
                        validators=[
                            django.core.validators.MinValueValidator(55),
                            django.core.validators.MaxValueValidator(150),
                        ],
                        verbose_name="height",
                    ),
                ),
                (
                    "top_margin",
                    models.FloatField(
                        default=6,
                        validators=[
                            django.core.validators.MinValueValidator(2),
                            django.core.validators.MaxValueValidator(15),
                        ],
                        verbose_name="top margin",
                    ),
                ),
                (
                    "side_margin",
                    models.FloatField(
                        default=5,
                        validators=[
                            django.core.validators.MinValueValidator(2),
                            django.core.validators.MaxValueValidator(15),
                        ],
                        verbose_name="side margins",
                    ),
                ),
                (
                    "type_size",
                    models.FloatField(
                        default=8.5,
                        validators=[
                            django.core.validators.MinValueValidator(6),
                            django.core.validators.MaxValueValidator(12),
                        ],
                        verbose_name="type size (points)",
                    ),
                ),
                (
                    "corner",
                    models.CharField(
                        choices=[("left", "Left"), ("right", "Right")],
                        default="left",
                        max_length=5,
                        verbose_name="corner of the call number",
                    ),
                ),
                (
                    "card_shift_right",
                    models.FloatField(
                        default=0,
                        validators=[
                            django.core.validators.MinValueValidator(-20),
                            django.core.validators.MaxValueValidator(20),
                        ],
                        verbose_name="shift to the right",
                    ),
                ),
                (
                    "card_shift_down",
                    models.FloatField(
                        default=0,
                        validators=[
                            django.core.validators.MinValueValidator(-20),
                            django.core.validators.MaxValueValidator(20),
                        ],
                        verbose_name="shift down",
                    ),
                ),
                (
                    "label_sheet",
                    models.CharField(
                        choices=catalog.models.printing.sheet_choices,
                        default="L7651",
                        max_length=10,
                        verbose_name="label sheet",
                    ),
                ),
                (
                    "label_type_size",
                    models.FloatField(
                        default=12,
                        validators=[
                            django.core.validators.MinValueValidator(6),
                            django.core.validators.MaxValueValidator(24),
                        ],
                        verbose_name="largest type size (points)",
                    ),
                ),
                (
                    "label_shift_right",
                    models.FloatField(
                        default=0,
                        validators=[
                            django.core.validators.MinValueValidator(-20),
                            django.core.validators.MaxValueValidator(20),
                        ],
                        verbose_name="shift to the right",
                    ),
                ),
                (
                    "label_shift_down",
                    models.FloatField(
                        default=0,
                        validators=[
                            django.core.validators.MinValueValidator(-20),
                            django.core.validators.MaxValueValidator(20),
                        ],
                        verbose_name="shift down",
                    ),
                ),
                (
                    "own_paper_width",
                    models.FloatField(
                        default=210,
                        validators=[
                            django.core.validators.MinValueValidator(15),
                            django.core.validators.MaxValueValidator(450),
                        ],
                        verbose_name="width of the sheet",
                    ),
                ),
                (
                    "own_paper_height",
                    models.FloatField(
                        default=297,
                        validators=[
                            django.core.validators.MinValueValidator(10),
                            django.core.validators.MaxValueValidator(450),
                        ],
                        verbose_name="height of the sheet",
                    ),
                ),
                (
                    "own_columns",
                    models.IntegerField(
                        default=4,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(20),
                        ],
                        verbose_name="columns",
                    ),
                ),
                (
                    "own_rows",
                    models.IntegerField(
                        default=8,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(40),
                        ],
                        verbose_name="rows",
                    ),
                ),
                (
                    "own_width",
                    models.FloatField(
                        default=45,
                        validators=[
                            django.core.validators.MinValueValidator(15),
                            django.core.validators.MaxValueValidator(200),
                        ],
                        verbose_name="width of a label",
                    ),
                ),
                (
                    "own_height",
                    models.FloatField(
                        default=32,
                        validators=[
                            django.core.validators.MinValueValidator(10),
                            django.core.validators.MaxValueValidator(200),
                        ],
                        verbose_name="height of a label",
                    ),
                ),
                (
                    "own_left",
                    models.FloatField(
                        default=15,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(200),
                        ],
                        verbose_name="left margin",
                    ),
                ),
                (
                    "own_top",
                    models.FloatField(
                        default=20,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(200),
                        ],
                        verbose_name="top margin",
                    ),
                ),
                (
                    "own_column_gap",
                    models.FloatField(
                        default=0,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(50),
                        ],
                        verbose_name="gap between columns",
                    ),
                ),
                (
                    "own_row_gap",
                    models.FloatField(
                        default=0,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(50),
                        ],
                        verbose_name="gap between rows",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Import",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=200)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("finished_at", models.DateTimeField(null=True)),
                ("fingerprint", models.CharField(blank=True, max_length=64)),
                ("manual_id", models.CharField(max_length=40)),
                ("worksheet_id", models.CharField(blank=True, max_length=80)),
                ("encoding", models.CharField(blank=True, max_length=40)),
                ("table", models.JSONField(null=True)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("draft", "Draft"),
                            ("submitted", "Submitted"),
                            ("returned", "Returned"),
                            ("approved", "Approved"),
                        ],
                        default="approved",
                        max_length=10,
                    ),
                ),
                (
                    "on_duplicate",
                    models.CharField(
                        choices=[
                            ("add", "Add it all the same"),
                            ("skip", "Skip it"),
                            ("replace", "Replace the record that is there"),
                            ("copy", "Add it as a copy of that record"),
                        ],
                        default="add",
                        max_length=10,
                    ),
                ),
                ("shift", models.BigIntegerField(null=True)),
                ("read", models.BigIntegerField(default=0)),
                ("stored", models.BigIntegerField(default=0)),
                ("skipped", models.BigIntegerField(default=0)),
                ("rejected", models.BigIntegerField(default=0)),
                ("duplicates", models.BigIntegerField(default=0)),
                ("replaced", models.BigIntegerField(default=0)),
                ("copied", models.BigIntegerField(default=0)),
                ("with_errors", models.BigIntegerField(default=0)),
                (
                    "author",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "batch",
                    models.OneToOneField(
                        null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="catalog.batch"
                    ),
                ),
                (
                    "job",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.SET_NULL, related_name="+", to="catalog.job"
                    ),
                ),
                (
                    "library",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="catalog.library"
                    ),
                ),
            ],
            options={
                "ordering": ["-pk"],
            },
        ),
        migrations.AddField(
            model_name="entry",
            name="library",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="entries", to="catalog.library"
            ),
        ),
        migrations.CreateModel(
            name="LikelyPair",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "first",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.entry",
                    ),
                ),
                (
                    "second",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="catalog.entry"
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="LocalWorksheet",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("manual_id", models.CharField(max_length=40)),
                ("key", models.SlugField(max_length=80)),
                ("base", models.CharField(max_length=80)),
                ("definition", models.JSONField()),
                ("retired", models.BooleanField(default=False)),
                ("updated_at", models.DateTimeField(auto_now=True)),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("manual_id", "key"), name="one_worksheet_a_key")],
            },
        ),
        migrations.CreateModel(
            name="NumberKey",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("key", models.BigIntegerField()),
                (
                    "entry",
                    models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.entry",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Opening",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("day", models.DateField()),
                ("records", models.BigIntegerField()),
                ("faulty", models.BigIntegerField()),
                (
                    "library",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="catalog.library"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="PrintedCards",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("version", models.PositiveIntegerField()),
                ("fingerprint", models.CharField(blank=True, max_length=32)),
                ("printed_at", models.DateTimeField()),
                (
                    "entry",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="catalog.entry"
                    ),
                ),
                (
                    "library",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.library",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="PublicText",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("version", models.PositiveIntegerField()),
                ("suppressed", models.BooleanField()),
                ("text", models.TextField()),
                (
                    "awaited",
                    models.ForeignKey(
                        db_constraint=False,
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.entry",
                    ),
                ),
                (
                    "entry",
                    models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.entry",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Revision",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("manual_id", models.CharField(max_length=40)),
                ("worksheet_id", models.CharField(blank=True, max_length=80)),
                ("fields", models.JSONField()),
                ("version", models.PositiveIntegerField()),
                (
                    "action",
                    models.CharField(
                        choices=[
                            ("created", "Created"),
                            ("imported", "Imported"),
                            ("edited", "Edited"),
                            ("restored", "Earlier version restored"),
                            ("undone", "Change undone"),
                            ("binned", "Moved to the bin"),
                            ("recovered", "Taken out of the bin"),
                        ],
                        max_length=10,
                    ),
                ),
                ("reason", models.TextField(blank=True)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "author",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="revisions",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "batch",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="revisions",
                        to="catalog.batch",
                    ),
                ),
                (
                    "entry",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="revisions",
                        to="catalog.entry",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="SavedSearch",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=120)),
                ("query_string", models.TextField()),
                (
                    "owner",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="saved_searches",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="SavedTable",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=80, unique=True, verbose_name="name")),
                ("definition", models.JSONField()),
                ("updated_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "author",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="SeeReference",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("name", "Names"),
                            ("subject", "Subjects"),
                            ("series", "Series titles"),
                            ("publisher", "Publishers"),
                        ],
                        max_length=10,
                    ),
                ),
                ("source", models.TextField()),
                ("target", models.TextField()),
                ("key", models.TextField()),
                ("sorted_key", models.TextField(db_index=True)),
                (
                    "made_by",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="catalog.batch"
                    ),
                ),
                (
                    "withdrawn_by",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="catalog.batch"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Step",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("version", models.PositiveIntegerField()),
                (
                    "action",
                    models.CharField(
                        choices=[("submitted", "Submitted"), ("returned", "Returned"), ("approved", "Approved")],
                        max_length=10,
                    ),
                ),
                ("note", models.TextField(blank=True)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "entry",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="steps", to="catalog.entry"
                    ),
                ),
                (
                    "recipient",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Tally",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("library_id", models.BigIntegerField()),
                ("cataloguer_id", models.BigIntegerField()),
                ("manual_id", models.CharField(max_length=40)),
                ("worksheet_id", models.CharField(max_length=80)),
                ("edition", models.CharField(max_length=12)),
                ("counts", models.TextField()),
                ("changed_on", models.DateField()),
            ],
            options={
                "indexes": [
                    models.Index(fields=["library_id", "cataloguer_id"], name="catalog_tal_library_d72322_idx")
                ],
            },
        ),
        migrations.CreateModel(
            name="TermTally",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("key", catalog.models.search.KeyField()),
                ("text", catalog.models.search.KeyField()),
                ("records", models.IntegerField()),
            ],
            options={
                "indexes": [models.Index(fields=["key"], name="catalog_ter_key_b8a168_idx")],
            },
        ),
        migrations.CreateModel(
            name="Waiver",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("key", models.CharField(max_length=32)),
                ("tag", models.TextField(blank=True)),
                ("message", models.TextField()),
                ("reason", models.TextField()),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("withdrawn_at", models.DateTimeField(null=True)),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "entry",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="waivers", to="catalog.entry"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="Fingerprint",
            fields=[
                (
                    "entry",
                    catalog.models.search.RowNumberField(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="+",
                        serialize=False,
                        to="catalog.entry",
                    ),
                ),
                ("profile", models.TextField()),
                ("work_key", models.BigIntegerField()),
                ("title_key", models.BigIntegerField()),
                ("author_key", models.BigIntegerField()),
                ("paired", models.BooleanField(default=False)),
            ],
            options={
                "indexes": [
                    models.Index(fields=["work_key", "entry"], name="catalog_fin_work_ke_308f69_idx"),
                    models.Index(fields=["title_key", "entry"], name="catalog_fin_title_k_f3813e_idx"),
                    models.Index(fields=["author_key", "entry"], name="catalog_fin_author__18cc31_idx"),
                    models.Index(condition=models.Q(("paired", False)), fields=["entry"], name="fingerprints_to_pair"),
                ],
            },
        ),
        migrations.CreateModel(
            name="SearchFacts",
            fields=[
                (
                    "entry",
                    catalog.models.search.RowNumberField(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="search_facts",
                        serialize=False,
                        to="catalog.entry",
                    ),
                ),
                ("status", models.CharField(max_length=10)),
                ("library_id", models.BigIntegerField()),
                ("manual", models.CharField(max_length=40)),
                ("material", models.CharField(max_length=12)),
                ("language", models.CharField(max_length=3)),
                ("year", models.SmallIntegerField()),
                ("title_length", models.SmallIntegerField()),
                ("title_key", catalog.models.search.KeyField()),
                ("author_key", catalog.models.search.KeyField()),
                ("shelf_key", catalog.models.search.KeyField()),
                (
                    "profile",
                    models.GeneratedField(
                        db_persist=True,
                        expression=django.db.models.functions.text.Concat(
                            django.db.models.functions.comparison.Cast("status", models.TextField()),
                            models.Value(" ", models.TextField()),
                            django.db.models.functions.comparison.Cast("library_id", models.TextField()),
                            models.Value(" ", models.TextField()),
                            django.db.models.functions.comparison.Cast("manual", models.TextField()),
                            models.Value(" ", models.TextField()),
                            django.db.models.functions.comparison.Cast("material", models.TextField()),
                            models.Value(" ", models.TextField()),
                            django.db.models.functions.comparison.Cast("language", models.TextField()),
                            models.Value(" ", models.TextField()),
                            django.db.models.functions.comparison.Cast(
                                django.db.models.expressions.CombinedExpression(
                                    django.db.models.expressions.CombinedExpression(
                                        models.F("year"), "/", models.Value(10)
                                    ),
                                    "*",
                                    models.Value(10),
                                ),
                                models.TextField(),
                            ),
                            models.Value(" ", models.TextField()),
                        ),
                        output_field=catalog.models.search.KeyField(),
                    ),
                ),
            ],
            options={
                "indexes": [models.Index(fields=["profile"], name="catalog_sea_profile_17b690_idx")],
            },
        ),
        migrations.CreateModel(
            name="BasketItem",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "entry",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="catalog.entry"
                    ),
                ),
                (
                    "owner",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="basket_items",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("owner", "entry"), name="once_in_a_basket")],
            },
        ),
        migrations.CreateModel(
            name="DistinctPair",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("decided_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "decided_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "first",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.entry",
                    ),
                ),
                (
                    "second",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="catalog.entry"
                    ),
                ),
            ],
            options={
                "abstract": False,
                "constraints": [models.UniqueConstraint(fields=("first", "second"), name="one_distinctpair")],
            },
        ),
        migrations.CreateModel(
            name="Holding",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("library_code", models.TextField()),
                ("inventory", models.TextField(blank=True)),
                ("call_number", models.TextField(blank=True)),
                ("volume", models.TextField(blank=True)),
                ("source", models.TextField(blank=True)),
                ("acquired", models.TextField(blank=True)),
                ("withdrawn", models.BooleanField(default=False)),
                ("withdrawn_on", models.TextField(blank=True)),
                ("withdrawal_reason", models.TextField(blank=True)),
                ("series", models.TextField(blank=True)),
                ("serial", models.BigIntegerField()),
                (
                    "entry",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="holdings", to="catalog.entry"
                    ),
                ),
            ],
            options={
                "indexes": [
                    models.Index(fields=["library_code", "series", "serial"], name="catalog_hol_library_946fbb_idx")
                ],
            },
        ),
        migrations.CreateModel(
            name="ImportNote",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("file", "About the file"),
                            ("rejected", "Set aside"),
                            ("duplicate", "Likely duplicates"),
                            ("link", "Doubtful links"),
                            ("repaired", "Repaired"),
                            ("loss", "Data without a place"),
                        ],
                        max_length=10,
                    ),
                ),
                ("position", models.BigIntegerField()),
                ("number", models.BigIntegerField(null=True)),
                ("message", models.TextField()),
                ("data", models.BinaryField(null=True)),
                (
                    "run",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="notes",
                        to="catalog.import",
                    ),
                ),
            ],
            options={
                "indexes": [models.Index(fields=["run", "kind", "position"], name="catalog_imp_run_id_fd7e0a_idx")],
            },
        ),
        migrations.AddIndex(
            model_name="entry",
            index=models.Index(fields=["updated_at"], name="catalog_ent_updated_0015be_idx"),
        ),
        migrations.AddIndex(
            model_name="entry",
            index=models.Index(
                fields=["status", "library", "deleted_at", "number", "created_by", "errors"], name="entries_by_status"
            ),
        ),
        migrations.AddIndex(
            model_name="entry",
            index=models.Index(
                condition=models.Q(("deleted_at__isnull", False)), fields=["deleted_at"], name="entries_in_bin"
            ),
        ),
        migrations.AddConstraint(
            model_name="likelypair",
            constraint=models.UniqueConstraint(fields=("first", "second"), name="one_likelypair"),
        ),
        migrations.AddIndex(
            model_name="numberkey",
            index=models.Index(fields=["key", "entry"], name="catalog_num_key_802c95_idx"),
        ),
        migrations.AddConstraint(
            model_name="printedcards",
            constraint=models.UniqueConstraint(fields=("library", "entry"), name="one_printing_a_record"),
        ),
        migrations.AddConstraint(
            model_name="revision",
            constraint=models.UniqueConstraint(fields=("entry", "version"), name="one_revision_a_version"),
        ),
        migrations.AddConstraint(
            model_name="savedsearch",
            constraint=models.UniqueConstraint(fields=("owner", "name"), name="one_saved_search_a_name"),
        ),
        migrations.AddConstraint(
            model_name="seereference",
            constraint=models.UniqueConstraint(fields=("kind", "source", "target"), name="one_reference_a_pair"),
        ),
        migrations.AddIndex(
            model_name="step",
            index=models.Index(fields=["action", "created_at"], name="catalog_ste_action_ad10c5_idx"),
        ),
    ]
