"""The analysis page: data sets, their fit and what follows from it."""
