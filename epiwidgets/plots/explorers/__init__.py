"""The explorers' drawings. Each takes a model from calc/models and returns a Scene."""
