"""The coding tool (METAL §2.2): a local page on which a person corrects defaulted entries."""
