"""The ITU's data that may not be shipped, and that users download themselves."""
