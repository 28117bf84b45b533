"""Submitting records, and a supervisor's comments, returns and approvals."""
