"""Sample preparation: weighing a mixture out, and what follows from the weighings."""
