"""The Django project: settings, routes and what every page shares."""
