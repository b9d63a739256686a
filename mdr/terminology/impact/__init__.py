"""What a release would do to the library, and the curator's answer to each change."""
