"""The pages under Exchange."""
