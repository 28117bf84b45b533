"""Settings. An installation changes them only through the environment: see docs/administration.md."""

from pathlib import Path

from catalog.site import environment

_SITE = Path(__file__).parent
# A wheel carries templates/ and static/ inside this package; a checkout has them at its top.
_ASSETS = _SITE if (_SITE / "templates").is_dir() else _SITE.parent.parent

TEJUELO_HOME = environment.home()
TEJUELO_BACKUPS = environment.backups(TEJUELO_HOME)
SECRET_KEY = environment.secret_key(TEJUELO_HOME)
DEBUG = environment.flag("TEJUELO_DEBUG")
TEJUELO_HOSTS = environment.hosts()
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *TEJUELO_HOSTS]
DATABASES = {"default": environment.database(TEJUELO_HOME)}

INSTALLED_APPS = [
    "catalog",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "django_htmx",
    "django_tasks",
    "django_tasks_db",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "catalog.site.middleware.content_security_policy",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "catalog.site.middleware.SignInRequired",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "catalog.site.middleware.InputErrorPage",
]
ROOT_URLCONF = "catalog.site.urls"
WSGI_APPLICATION = "catalog.site.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["django.templatetags.i18n", "django.templatetags.static", "catalog.templatetags.tejuelo"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]
FORM_RENDERER = "catalog.site.forms.Renderer"
TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend"}}

AUTH_USER_MODEL = "catalog.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "accounts:sign-in"
LOGIN_REDIRECT_URL = "editing:home"
LOGOUT_REDIRECT_URL = "accounts:sign-in"

CSRF_FAILURE_VIEW = "catalog.site.errors.stale_form"

# Behind a proxy that speaks HTTPS. `serve` then lets the proxy say which scheme and client a request had.
TEJUELO_HTTPS = environment.flag("TEJUELO_HTTPS")
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = TEJUELO_HTTPS
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = TEJUELO_HTTPS
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if TEJUELO_HTTPS else 0
SECURE_REDIRECT_EXEMPT = [r"^health/$"]
SECURE_CROSS_ORIGIN_OPENER_POLICY = "same-origin" if TEJUELO_HTTPS else None  # browsers reject it over plain HTTP

LANGUAGE_CODE = "es"
LANGUAGES = [("es", "Español"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LOCALE_PATHS = [_SITE.parent / "locale"]  # where makemessages puts the messages of templates/
TIME_ZONE = environment.time_zone()

STATIC_URL = "/static/"
STATICFILES_DIRS = [_ASSETS / "static"]
WHITENOISE_USE_FINDERS = True  # so that no installation needs collectstatic

# The editor sends two values a subfield, and a serial may have thousands of copies.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 100_000
DATA_UPLOAD_MAX_MEMORY_SIZE = 16 * 1024 * 1024

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"timed": {"format": "{asctime} {levelname} {message}", "style": "{"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "timed"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"django": {"level": "ERROR"}, "waitress.queue": {"level": "ERROR"}},
}
