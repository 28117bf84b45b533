"""Speed and memory, measured beside the tools that libraries use today. See docs/performance.md."""
