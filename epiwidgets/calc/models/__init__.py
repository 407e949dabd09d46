"""The arithmetic and simulations behind the lesson explorers. A model's fields are its explorer's settings.

Simulations use NumPy's RandomState, whose streams never change between versions: saved lessons depend on that.
"""
