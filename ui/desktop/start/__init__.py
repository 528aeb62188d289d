"""The start page, which is the first page that the user sees. `activities` lists its buttons."""
