"""One module a model. Its name is the `driver` of a bench file, and `DRIVERS` holds its classes."""
